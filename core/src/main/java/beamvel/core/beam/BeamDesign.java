package beamvel.core.beam;

import static beamvel.core.tuning.BeamTuning.LEAST_OFFSETS;
import static beamvel.core.tuning.BeamTuning.LEAST_SHORT_TRACES;
import static beamvel.core.tuning.BeamTuning.LEAST_TRACES;
import static beamvel.core.tuning.BeamTuning.NARROWEST_BEAM;
import static beamvel.core.tuning.BeamTuning.SHALLOW_BEAM_LENGTHS;
import static beamvel.core.tuning.BeamTuning.WANTED_SIGNIFICANCE;
import static beamvel.core.tuning.BeamTuning.WIDEST_BEAM;

import beamvel.core.Gather;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.signal.Conditioning;
import beamvel.core.signal.TraceStep;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The shape of the beams and the lattice on which they are scanned.
 *
 * @param slowest the lowest stacking velocity searched, in m/s
 * @param offsetReach half the length of a beam, in half offset
 * @param halfOffsets the centres of the beams along the cable
 * @param midpointReach half the width of a beam across midpoints
 * @param dipStep the step in p_y, in s/m
 * @param dipReach the number of steps scanned on each side of zero dip
 * @param shallowTime the zero-offset time down to which {@link #shallow} beams are stacked too; 0 for none
 * @param emphasis steps after the conditioning that serve the beams alone, and not the image
 */
public record BeamDesign(
        Conditioning conditioning,
        double slowest,
        double offsetReach,
        double[] halfOffsets,
        double midpointReach,
        double dipStep,
        int dipReach,
        double shallowTime,
        @Nullable List<TraceStep> emphasis) {
    /** The standard deviation of a cosine taper, as a share of its half length. */
    static final double TAPER_SPREAD = 0.435;

    /** A cosine taper of half length n counts as about this many times n traces. */
    private static final double TAPER_COUNT = 1.6;

    public BeamDesign(
            Conditioning conditioning,
            double slowest,
            double offsetReach,
            double[] halfOffsets,
            double midpointReach,
            double dipStep,
            int dipReach,
            double shallowTime) {
        this(conditioning, slowest, offsetReach, halfOffsets, midpointReach, dipStep, dipReach, shallowTime, null);
    }

    /**
     * Derives the beams from the geometry, the wavelength and the noise.
     *
     * @param velocity a rough velocity of the shallow section
     * @param cableShare the beams' half length as a share of the cable
     * @param semblance that of the weaker events
     */
    public static BeamDesign derive(
            Line line,
            Conditioning conditioning,
            double velocity,
            double slowest,
            double cableShare,
            double semblance) {
        double frequency = conditioning.frequency();
        double wavelength = velocity / frequency;
        double wantedGathers = WANTED_SIGNIFICANCE / (semblance * TAPER_COUNT * cableShare * line.fullFold());
        double midpointReach = Math.max(
                2.5 * line.spacing(),
                Numbers.clamp(
                        wantedGathers * line.spacing() / TAPER_COUNT,
                        NARROWEST_BEAM * wavelength,
                        WIDEST_BEAM * wavelength));
        return sized(line, conditioning, velocity, slowest, cableShare, midpointReach);
    }

    /** Beams of a given half width, in metres. */
    public static BeamDesign sized(
            Line line,
            Conditioning conditioning,
            double velocity,
            double slowest,
            double cableShare,
            double midpointReach) {
        double frequency = conditioning.frequency();
        double gathers = Math.min(line.count(), TAPER_COUNT * midpointReach / line.spacing());
        double near = line.nearHalfOffset();
        double cable = Math.max(line.farHalfOffset() - near, 1);
        double share =
                Math.max(cableShare, Math.max(LEAST_TRACES / (TAPER_COUNT * gathers), LEAST_OFFSETS) / line.fullFold());
        double offsetReach = Math.min(share, 1) * cable;
        int steps = (int) Math.round(2 * (cable - offsetReach) / offsetReach);
        double[] centres = Numbers.tabulate(
                steps + 1,
                i -> steps == 0 ? near + cable / 2 : near + offsetReach / 2 + i * (cable - offsetReach) / steps);

        int most = BeamKernel.DIPS / 2 - 1;
        double steepest = 1.7 / velocity; // Emergence at 58 degrees.
        double dipStep = Math.min(steepest / most, 1 / (2 * Math.PI * frequency * TAPER_SPREAD * midpointReach));
        double unaliased = 0.6 / (frequency * line.spacing());
        int dipReach = line.count() < 3 ? 0 : (int) Math.min(most, unaliased / dipStep);
        return new BeamDesign(
                conditioning,
                slowest,
                offsetReach,
                centres,
                midpointReach,
                dipStep,
                dipReach,
                TAPER_COUNT * share / 2 * line.fullFold() * gathers >= LEAST_SHORT_TRACES
                        ? SHALLOW_BEAM_LENGTHS * 2 * offsetReach / velocity
                        : 0);
    }

    /** Beams of half the length on the near offsets: a long beam would span too many angles of a shallow reflector. */
    BeamDesign shallow() {
        double near = halfOffsets[0] - offsetReach / 2;
        return new BeamDesign(
                conditioning,
                slowest,
                offsetReach / 2,
                Numbers.tabulate(3, i -> near + (i + 1) * offsetReach / 4),
                midpointReach,
                dipStep,
                dipReach,
                shallowTime);
    }

    public BeamDesign with(Conditioning otherConditioning, @Nullable List<TraceStep> otherEmphasis) {
        return new BeamDesign(
                otherConditioning,
                slowest,
                offsetReach,
                halfOffsets,
                midpointReach,
                dipStep,
                dipReach,
                shallowTime,
                otherEmphasis);
    }

    /** A gather as it is stacked. */
    Gather prepared(Gather raw) {
        Gather conditioned = conditioning.apply(raw);
        return emphasis == null ? conditioned : TraceStep.applyAll(emphasis, conditioned);
    }

    public double frequency() {
        return conditioning.frequency();
    }

    /** The midpoint slope p_y of a vector lane. */
    double dipOf(int lane) {
        return (lane - dipReach) * dipStep;
    }

    int dipCount() {
        return 2 * dipReach + 1;
    }

    /** The cosine taper of a beam at a distance from its centre. */
    static double taper(double distance, double reach) {
        return Math.abs(distance) < reach ? StrictMath.cos(Math.PI / 2 * distance / reach) : 0;
    }
}
