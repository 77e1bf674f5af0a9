package beamvel.seismic;

import beamvel.core.Axis;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.Warning;
import beamvel.core.signal.SincShift;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** Reads traces onto one time axis that starts at 0, whatever their delays and statics. */
final class TraceReader {
    private static final int LEAST_SAMPLES = 16;
    /** Taps on each side of the interpolating sinc. */
    private static final int REACH = 6;
    /** Samples over which a trace fades in before the selected time, so that the cut is no event. */
    private static final int FADE = 8;
    /** No survey waits for so many trace lengths before it records. */
    private static final int LONGEST_WAIT = 20;
    /** The squares of amplitudes beyond this power of two, or its inverse, are not safe in floats. */
    private static final int SAFE_EXPONENT = 32;

    final Optional<Warning> relief;

    private final Reading reading;
    private final IntToDoubleFunction restored;
    private final Statics statics;
    private final Axis time;
    private final double firstTime;
    private final int gainExponent;

    /** @param restored the seconds that a reduction took off each trace's times */
    TraceReader(Reading reading, int[] traces, IntToDoubleFunction restored) {
        this.reading = reading;
        this.restored = restored;
        statics = new Statics(reading);
        int[] probe = Probe.of(traces, 2000);
        time = timeAxis(traces, probe);
        firstTime = Arrays.stream(traces).mapToDouble(this::delay).min().orElseThrow();
        relief = statics.warn(probe, time.step());
        if (reading.options().timing().delay().isEmpty() && reading.headers().has(HeaderField.DELAY, probe)) {
            reading.headers()
                    .invalidScalar(HeaderField.TIME_SCALAR, "time", probe)
                    .ifPresent(reading.warnings());
        }
        gainExponent = gainExponent(Probe.of(traces, 16));
    }

    private Axis timeAxis(int[] traces, int[] probe) {
        double interval = reading.files().interval();
        requireOneInterval(traces);
        int recorded = reading.sampleCount();
        double delay = Arrays.stream(traces).mapToDouble(this::delay).max().orElseThrow();
        double start = delay + Numbers.median(Numbers.tabulate(probe.length, i -> statics.shift(probe[i])));
        String cure = "Check input.interval, input.delay and the statics.";
        if (start > LONGEST_WAIT * recorded * interval) {
            throw reading.refusal(
                    Text.format(
                            "traces of %s s start as late as %s s.",
                            Text.number(recorded * interval), Text.number(start)),
                    cure);
        }
        ReadOptions.Range wanted = reading.options().selection().times();
        double count =
                Math.min(recorded + Math.rint(start / interval), Math.floor(wanted.most() / interval + 1e-6) + 1);
        reading.limit("the number of samples from time 0", count, Limits.SAMPLES, cure);
        reading.limit("the last time in seconds", count * interval, Limits.SECONDS, cure);
        if (count - Math.max(0, wanted.least() / interval) < LEAST_SAMPLES) {
            throw reading.refusal(
                    Text.format(
                            "fewer than %d samples lie after time 0 and in the selected times; the traces end at %s s.",
                            LEAST_SAMPLES, Text.number(start + (recorded - 1) * interval)),
                    "Check input.delay, select.min-time and select.max-time.");
        }
        return new Axis((int) count, 0, interval);
    }

    private void requireOneInterval(int[] traces) {
        HeaderTable headers = reading.headers();
        if (reading.options().coding().interval().isPresent() || !headers.varies(HeaderField.INTERVAL, traces)) {
            return;
        }
        int[] stated = Arrays.stream(traces)
                .map(trace -> headers.get(HeaderField.INTERVAL, trace) & 0xffff)
                .filter(micros -> micros > 0)
                .distinct()
                .limit(2)
                .toArray();
        if (stated.length > 1) {
            throw reading.refusal(
                    Text.format(
                            "some traces are sampled every %d microseconds, and others every %d.",
                            stated[0], stated[1]),
                    "Resample them alike, or give the true interval in seconds with input.interval.");
        }
    }

    /** A power of two changes no digit of a sample. */
    private int gainExponent(int[] probe) {
        double[] exponents = Arrays.stream(probe)
                .mapToObj(reading::samples)
                .mapToDouble(samples -> Numbers.maxAbs(Numbers.tabulate(samples.length, i -> samples[i])))
                .filter(peak -> peak > 0)
                .map(Math::getExponent)
                .toArray();
        int usual = exponents.length == 0 ? 0 : (int) Numbers.median(exponents);
        return Math.abs(usual) > SAFE_EXPONENT ? -usual : 0;
    }

    private double delay(int trace) {
        return reading.delay(trace) + restored.applyAsDouble(trace);
    }

    /** The time of the earliest recorded sample, which is before 0 after a pre-trigger. */
    double firstTime() {
        return firstTime;
    }

    Axis time() {
        return time;
    }

    Statics statics() {
        return statics;
    }

    float[] read(int trace) {
        float[] samples =
                shifted(reading.samples(trace), (delay(trace) + statics.shift(trace)) / time.step(), time.count());
        int weighting = reading.headers().get(HeaderField.WEIGHTING, trace);
        boolean weighted = weighting != 0
                && Math.abs(weighting) < SAFE_EXPONENT
                && reading.files().fileOf(trace) instanceof SeismicFile file
                && file.layout().format().isInteger();
        int exponent = gainExponent - (weighted ? weighting : 0);
        for (int i = 0; exponent != 0 && i < samples.length; i++) {
            samples[i] = finiteOrZero(Math.scalb(samples[i], exponent));
        }
        double open = reading.options().selection().times().least() / time.step();
        for (int i = 0; i < open; i++) {
            samples[i] *= (float) Numbers.ramp(i, open - FADE, open);
        }
        return samples;
    }

    /** {@code count} samples, in which the first of the input has the index {@code late}. */
    static float[] shifted(float[] input, double late, int count) {
        if (late == 0 && input.length == count) {
            return input;
        }
        int whole = (int) Math.floor(Numbers.clamp(late + 1e-4, -2.0 * Limits.SAMPLES, 2.0 * Limits.SAMPLES));
        int from = Math.max(0, whole);
        int to = Math.min(count, whole + input.length);
        float[] output = new float[count];
        if (from < to && late - whole < 1e-4) {
            System.arraycopy(input, from - whole, output, from, to - from);
        } else if (from < to) {
            float[] recorded = new SincShift(REACH).advanced(input, from - late, 1, to - from);
            for (int i = from; i < to; i++) {
                output[i] = finiteOrZero(recorded[i - from]);
            }
        }
        return output;
    }

    private static float finiteOrZero(float sample) {
        return Float.isFinite(sample) ? sample : 0;
    }
}
