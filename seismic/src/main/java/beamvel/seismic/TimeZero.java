package beamvel.seismic;

import static beamvel.core.tuning.InputTuning.ARRIVAL_SHARE;
import static beamvel.core.tuning.InputTuning.TIME_TO_NEAREST;

import beamvel.core.Text;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Mends what the headers say of the time of the first sample. */
final class TimeZero {
    private static final int PROBED = 2000;
    private static final int PROBED_RECORDS = 7;

    private TimeZero() {}

    /** In revision 0 the time scalar's bytes are free for private use, where a power of ten is likely enough. */
    static void checkScalar(Reading reading, int[] live) {
        HeaderTable headers = reading.headers();
        int[] probe = Probe.of(live, PROBED);
        int scalar = headers.get(HeaderField.TIME_SCALAR, probe[0]);
        if (reading.files().fileHeader().filter(FileHeader::revision0).isEmpty()
                || reading.options().positions().containsKey(HeaderField.TIME_SCALAR)
                || Arrays.stream(probe)
                        .allMatch(trace -> HeaderTable.scaled(1, headers.get(HeaderField.TIME_SCALAR, trace)) == 1)
                || HeaderField.TIMES.stream().noneMatch(field -> headers.has(field, probe))) {
            return;
        }
        // Private counts are positive; a constant divisor is a writer that forgot to state its revision.
        boolean meant = scalar < 0 && !headers.varies(HeaderField.TIME_SCALAR, probe);
        if (!meant) {
            headers.set(HeaderField.TIME_SCALAR, trace -> 0);
        }
        reading.warn(
                Text.format(
                        "The file is of revision 0, which has no time scalar, but bytes 215-216 hold %d. That is %s, so traces start at %s s.",
                        scalar, meant ? "taken as one" : "ignored", Text.number(reading.delay(probe[0]))),
                meant ? "To ignore it: --set headers.time-scalar=0" : "If it is one: --set headers.time-scalar=215");
    }

    static void mendDelay(Reading reading, int[] live) {
        if (reading.options().timing().delay().isPresent()) {
            return;
        }
        int[] probe = Probe.of(live, PROBED);
        HeaderTable headers = reading.headers();
        if (!headers.has(HeaderField.DELAY, probe) && headers.has(HeaderField.LAG_A, probe)) {
            useLags(reading, probe);
        } else if (reading.files().files().get(0) instanceof Seg2File && reading.delay(probe[0]) > 0) {
            checkSign(reading);
        }
    }

    /** Lag A runs from the start of the record to the time break, and lag B from there to the shot. */
    private static void useLags(Reading reading, int[] probe) {
        HeaderTable headers = reading.headers();
        IntToDoubleFunction lag =
                trace -> headers.seconds(HeaderField.LAG_A, trace) + headers.seconds(HeaderField.LAG_B, trace);
        double interval = reading.files().interval();
        int[] few = Probe.of(probe, 64);
        long early = Arrays.stream(few)
                .filter(trace -> {
                    float[] samples = reading.samples(trace);
                    return Waveform.largest(samples) > 0
                            && Waveform.peak(samples) * interval < lag.applyAsDouble(trace);
                })
                .count();
        boolean possible = 10 * early <= few.length;
        String stated = Text.format(
                "The delay field is 0, but lag A puts the shot %s s after the first sample",
                Text.number(lag.applyAsDouble(probe[0])));
        if (possible) {
            Map<HeaderField, IntToDoubleFunction> times = headers.times();
            times.put(HeaderField.DELAY, trace -> -1e3 * lag.applyAsDouble(trace));
            headers.setScaled(HeaderField.TIME_SCALAR, times);
        }
        reading.warn(
                stated + (possible ? ", and that is taken as time 0." : ". It is ignored, as arrivals come before it."),
                "If that is wrong, give the time of the first sample with input.delay.");
    }

    /**
     * SEG-2 makes a pre-trigger a negative DELAY, but some recorders write it as positive. Then the earliest arrival
     * comes just that long after the first sample, where a late start would have it at once.
     */
    private static void checkSign(Reading reading) {
        LineFiles files = reading.files();
        int[] probed = Probe.indices(files.files().size(), PROBED_RECORDS);
        long quiet = Arrays.stream(probed)
                .filter(file -> {
                    float[] loudest = IntStream.range(files.firstTrace(file), files.firstTrace(file + 1))
                            .mapToObj(files::samples)
                            .max(Comparator.comparingDouble(Waveform::largest))
                            .orElseThrow();
                    double delay = reading.delay(files.firstTrace(file));
                    double onset = Waveform.onset(loudest, ARRIVAL_SHARE) * files.interval();
                    return onset >= 0.9 * delay && onset <= delay + TIME_TO_NEAREST;
                })
                .count();
        String delay = Text.number(reading.delay(0));
        if (2 * quiet > probed.length) {
            HeaderTable headers = reading.headers();
            headers.set(HeaderField.DELAY, trace -> -headers.get(HeaderField.DELAY, trace));
            reading.warn(
                    "DELAY is +" + delay
                            + " s, but the traces are quiet for just that long, so it is taken as a pre-trigger.",
                    "If recording truly began after the shot: --set input.delay=" + delay);
        } else {
            reading.assume("DELAY is +" + delay
                    + " s, and is taken as a late start; for a pre-trigger, set input.delay=-" + delay + ".");
        }
    }
}
