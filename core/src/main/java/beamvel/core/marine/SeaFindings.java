package beamvel.core.marine;

import static beamvel.core.tuning.MarineTuning.DEPTH_SHARE_TOLERANCE;
import static beamvel.core.tuning.MarineTuning.DEPTH_TOLERANCE;

import beamvel.core.Numbers;
import beamvel.core.tomo.ProblemPart;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What was learnt of the sea when the job was planned. It rides among the tomography's parts to be stored with them.
 *
 * @param evidence why the line is taken to lie at sea, as phrases
 * @param velocity of the water, in m/s
 * @param picked the floor that the data show
 * @param stated the floor that the headers give
 * @param ghosted whether the traces hold the sea surface's ghosts, so that rays are timed from that surface
 * @param wavelet absent if its shape was left alone
 */
public record SeaFindings(
        List<String> evidence,
        double velocity,
        Source velocitySource,
        Source floorSource,
        @Nullable SeaFloor picked,
        @Nullable SeaFloor stated,
        boolean ghosted,
        @Nullable WaveletPicture wavelet)
        implements ProblemPart {
    /** Where a value comes from. */
    public enum Source {
        DATA,
        HEADERS,
        RECEIVERS,
        USER,
        NONE
    }

    /** The position at which the headers' depth is furthest from the data's, if they differ over much of the line. */
    public OptionalDouble contradiction() {
        return picked == null || stated == null ? OptionalDouble.empty() : contradiction(picked, stated);
    }

    static OptionalDouble contradiction(SeaFloor picked, SeaFloor stated) {
        double[] positions = picked.positions();
        double[] excess = Numbers.tabulate(
                positions.length,
                i -> Math.abs(stated.depthAt(positions[i]) - picked.depths()[i])
                        - DEPTH_TOLERANCE
                        - DEPTH_SHARE_TOLERANCE * picked.depths()[i]);
        return Numbers.quantile(excess, 0.8) > 0
                ? OptionalDouble.of(positions[Envelopes.indexOfLargest(excess)])
                : OptionalDouble.empty();
    }
}
