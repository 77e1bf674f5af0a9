package beamvel.seismic;

import beamvel.core.model.VelocityProfile;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;

/** A few midpoint gathers as they were recorded, before any statics, on which readings of the line are tested. */
final class ProbedGathers {
    private final Reading reading;
    private final Binning binning;
    private final GatherIndex index;
    private final List<int[]> members;
    /** Seconds for each metre of offset. */
    private final double reduction;

    ProbedGathers(Reading reading, GatherIndex index) {
        this.reading = reading;
        binning = index.binning();
        this.index = index;
        members = index.probe();
        reduction = ReducedTime.slowness(
                reading, () -> members.stream().map(this::stored).toList());
    }

    /** What a reduction took off the times of each trace in the files. */
    IntToDoubleFunction restoredTimes() {
        return reduction == 0 ? trace -> 0 : trace -> reduction * offset(Arrays.binarySearch(binning.traces(), trace));
    }

    void check() {
        ArrivalChecks.latePulse(reading, gathers());
        new ElevationSign(
                        reading, index, member -> waveforms(new int[] {member}).get(0))
                .check();
    }

    Coherence coherence() {
        return Coherence.of(gathers(), reading.files().interval());
    }

    /** See {@link Survey#agreementWith}. */
    double agreement(DoubleFunction<VelocityProfile> profileAt, double tolerance) {
        List<VelocityProfile> profiles = members.stream()
                .map(gather -> profileAt.apply(binning.midpoints()[gather[0]]))
                .toList();
        List<List<Waveform>> gathers = gathers();
        double interval = reading.files().interval();
        double best = Coherence.of(gathers, interval).score();
        double near = Coherence.of(gathers, interval, (gather, time, velocity) -> {
                    VelocityProfile profile = profiles.get(gather);
                    // The last of a profile's times belongs to the half-space, of which a model says nothing.
                    return time > profile.times()[profile.times().length - 2]
                            || Math.abs(velocity / profile.rmsAt(time) - 1) <= tolerance;
                })
                .score();
        return best == 0 ? 1 : near / best;
    }

    private List<List<Waveform>> gathers() {
        return members.stream().map(this::waveforms).toList();
    }

    List<Waveform> waveforms(int[] gather) {
        return stored(gather).stream()
                .map(trace -> trace.later(reduction * trace.offset()))
                .toList();
    }

    private List<Waveform> stored(int[] gather) {
        return Arrays.stream(gather)
                .mapToObj(member -> new Waveform(
                        index.blows().stack(binning.traces()[member], reading::samples),
                        reading.delay(binning.traces()[member]),
                        offset(member)))
                .toList();
    }

    private double offset(int member) {
        return 2 * Math.abs(binning.halfOffsets()[member]);
    }
}
