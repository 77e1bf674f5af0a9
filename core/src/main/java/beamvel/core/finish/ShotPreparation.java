package beamvel.core.finish;

import beamvel.core.Gather;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.Station;
import beamvel.core.dso.Mute;
import beamvel.core.land.AutomaticGain;
import beamvel.core.marine.FloorMultiples;
import beamvel.core.model.Surface;
import beamvel.core.signal.Conditioning;
import beamvel.core.signal.DirectMute;
import beamvel.core.signal.TimeGain;
import beamvel.core.signal.TraceBalance;
import beamvel.core.signal.TraceStep;
import beamvel.core.waveform.BandDesign;
import beamvel.core.waveform.BandShot;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How a shot is made ready for the wave equation.
 *
 * @param steps those of the beam run that repair the wavelet, the noise and the statics
 * @param mutes those whose mute times hold here too
 * @param surface where the statics have put the stations; null if their own depths hold
 * @param sourceDepth with {@code receiverDepth}, in metres, overrules the others unless it is 0
 * @param mute the user's, if any
 */
public record ShotPreparation(
        List<TraceStep> steps,
        List<TraceStep> mutes,
        @Nullable Surface surface,
        double sourceDepth,
        double receiverDepth,
        double maxOffset,
        @Nullable Mute mute) {
    /** The wave equation makes the decay and the multiples itself, and the diving waves are its best data. */
    public static List<TraceStep> repairsOf(Conditioning conditioning) {
        return conditioning.steps().stream()
                .filter(step -> !(step instanceof TimeGain
                        || step instanceof TraceBalance
                        || step instanceof AutomaticGain
                        || step instanceof DirectMute
                        || step instanceof FloorMultiples))
                .toList();
    }

    /** The longest offset that is used. */
    double cableOf(Line line) {
        return Math.min(maxOffset, 2 * line.farHalfOffset());
    }

    BandShot apply(Gather raw, BandDesign band) {
        Gather near = TraceStep.applyAll(
                steps,
                raw.select(IntStream.range(0, raw.fold())
                        .filter(j -> 2 * raw.halfOffsets()[j] <= maxOffset)
                        .toArray()));
        Gather placed = new Gather(
                near.time(),
                near.midpoints(),
                near.halfOffsets(),
                near.traces(),
                Arrays.stream(near.sources())
                        .map(at -> placed(at, sourceDepth, Surface::sourceDepths))
                        .toArray(Station[]::new),
                Arrays.stream(near.receivers())
                        .map(at -> placed(at, receiverDepth, Surface::receiverDepths))
                        .toArray(Station[]::new));
        return BandShot.of(placed, band, this::open);
    }

    private Station placed(Station station, double given, Function<Surface, double[]> depths) {
        double depth = given > 0
                ? given
                : surface == null
                        ? station.depth()
                        : Numbers.interpolate(
                                depths.apply(surface), surface.along().indexOf(station.position()));
        return new Station(station.index(), station.position(), station.elevation(), depth);
    }

    private double open(double halfOffset) {
        return mutes.stream()
                .mapToDouble(step -> step.muteEnd(halfOffset))
                .reduce(mute == null ? 0 : mute.delay() + 2 * halfOffset / mute.velocity(), Math::max);
    }
}
