package beamvel.seismic;

import static beamvel.core.tuning.InputTuning.SPIKIER;
import static beamvel.core.tuning.InputTuning.SPIKY;
import static beamvel.core.tuning.InputTuning.SWEEP_TAPER;

import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.signal.Fourier;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A vibrator's sweep, with which uncorrelated records are correlated. Its first sample is time 0 of the result. */
final class Sweep {
    /** Positions from 0, in the trace header and in the binary header. The sweep's four fields follow each other. */
    private static final int CORRELATED = 124;

    private static final int SWEEP = 126;
    private static final int CORRELATED_IN_FILE = 3248;
    private static final int SWEEP_IN_FILE = 3232;
    private static final int NOT_CORRELATED = 1;
    private static final int EXPONENTIAL = 3;
    private static final int PILOT_CODE = 6;
    private static final int LEAST_LISTENING = 16;

    private static final int PROBED = 12;

    private final float[] spectrum;
    private final int listening;

    private Sweep(float[] pilot, int recorded) {
        listening = recorded - pilot.length + 1;
        double energy = Numbers.square(Numbers.norm(Numbers.tabulate(pilot.length, i -> pilot[i])));
        spectrum = Fourier.spectrum(pilot, Fourier.lengthFor(recorded));
        for (int i = 0; i < spectrum.length; i++) {
            spectrum[i] = (float) (spectrum[i] / energy);
        }
    }

    /** The sweep, if the headers call the traces uncorrelated and the traces bear that out. */
    static Optional<Sweep> of(Reading reading, int[] live) {
        Optional<Boolean> wanted = reading.options().timing().correlate();
        if (wanted.equals(Optional.of(false))) {
            return Optional.empty();
        }
        int[] stated = stated(reading, live[0]);
        if (stated[0] != NOT_CORRELATED && wanted.isEmpty()) {
            return Optional.empty();
        }
        int recorded = reading.files().samples();
        double interval = reading.files().interval();
        int length = (int) Math.min(recorded, Math.rint(stated[3] / 1e3 / interval));
        Optional<float[]> pilot = pilotTrace(reading, length);
        boolean fromTrace = pilot.isPresent();
        if (!fromTrace && length > 1 && stated[1] > 0 && stated[2] > 0) {
            pilot = Optional.of(synthetic(stated[1], stated[2], stated[4] == EXPONENTIAL, length, interval));
        }
        Optional<Sweep> sweep = pilot.filter(samples -> recorded - samples.length >= LEAST_LISTENING)
                .map(samples -> new Sweep(samples, recorded));
        if (wanted.isPresent()) {
            return Optional.of(sweep.orElseThrow(() -> reading.refusal(
                    "input.correlate is on, but neither a trace of code 6 nor the headers give a sweep shorter than the record.",
                    "Correlate the records with their pilot first.")));
        }
        return sweep.filter(candidate -> candidate.compresses(
                reading,
                live,
                fromTrace
                        ? "the sweep trace"
                        : Text.format(
                                "a %s sweep from %d to %d Hz in %s s",
                                stated[4] == EXPONENTIAL ? "logarithmic" : "linear",
                                stated[1],
                                stated[2],
                                Text.number(stated[3] / 1e3))));
    }

    /** The flag, the first and last frequency, the length in milliseconds, and the type. */
    private static int[] stated(Reading reading, int trace) {
        int[] values = new int[5];
        int index = reading.files().indexOf(trace);
        if (reading.files().files().get(index) instanceof SeismicFile file) {
            ByteBuffer header = file.headerBytes(trace - reading.files().firstTrace(index));
            Optional<FileHeader> binary = file.fileHeader();
            for (int i = 0; i < values.length; i++) {
                int inTrace = header.getChar(i == 0 ? CORRELATED : SWEEP + 2 * (i - 1));
                int at = i == 0 ? CORRELATED_IN_FILE : SWEEP_IN_FILE + 2 * (i - 1);
                values[i] = inTrace != 0
                        ? inTrace
                        : binary.map(fields -> fields.field(at) & 0xffff).orElse(0);
            }
        }
        return values;
    }

    /** The first trace that is coded as a sweep, up to its stated length or to where it dies away. */
    private static Optional<float[]> pilotTrace(Reading reading, int statedLength) {
        return IntStream.range(0, reading.headers().count())
                .filter(trace -> reading.headers().get(HeaderField.TRACE_CODE, trace) == PILOT_CODE)
                .limit(1)
                .mapToObj(reading.files()::samples)
                .filter(samples -> Waveform.largest(samples) > 0)
                .map(samples -> {
                    double quiet = 0.01 * Waveform.largest(samples);
                    int end = samples.length;
                    while (Math.abs(samples[end - 1]) < quiet) {
                        end--;
                    }
                    return Arrays.copyOf(samples, statedLength > 1 ? statedLength : end);
                })
                .filter(samples -> Waveform.largest(samples) > 0)
                .findFirst();
    }

    /** sin 2π∫f dt, with f linear or exponential in time, and cosine tapers. */
    private static float[] synthetic(double from, double to, boolean exponential, int length, double interval) {
        double duration = length * interval;
        double rate = StrictMath.log(to / from) / duration;
        float[] sweep = new float[length];
        for (int i = 0; i < length; i++) {
            double time = i * interval;
            double cycles = exponential && rate != 0
                    ? from * StrictMath.expm1(rate * time) / rate
                    : time * (from + (to - from) * time / (2 * duration));
            double edge = Math.min(1, Math.min(i + 1, length - i) / (SWEEP_TAPER * length));
            sweep[i] =
                    (float) (StrictMath.sin(2 * Math.PI * cycles) * Numbers.square(StrictMath.sin(Math.PI / 2 * edge)));
        }
        return sweep;
    }

    private boolean compresses(Reading reading, int[] live, String described) {
        List<float[]> traces = Arrays.stream(Probe.of(live, PROBED))
                .mapToObj(reading.files()::samples)
                .filter(trace -> Waveform.largest(trace) > 0)
                .toList();
        if (traces.isEmpty()) {
            return false;
        }
        double before =
                Numbers.median(traces.stream().mapToDouble(Sweep::kurtosis).toArray());
        double gain = Numbers.median(traces.stream()
                        .map(this::correlate)
                        .mapToDouble(Sweep::kurtosis)
                        .toArray())
                / before;
        if (gain > SPIKIER) {
            reading.warn(
                    "The records are uncorrelated Vibroseis, and are correlated with " + described + ".",
                    "If the true sweep was another, correlate them first; input.correlate=off leaves them as they are.");
            return true;
        }
        if (gain > 1 / SPIKIER || before < SPIKY) {
            throw reading.refusal(
                    "the records are marked as uncorrelated Vibroseis, but " + described + " does not compress them.",
                    "Correlate them with their pilot first. If that sweep is right, set input.correlate=on; if they are correlated, off.");
        }
        reading.assume(
                "The headers call the records uncorrelated, but they look correlated, and are left as they are.");
        return false;
    }

    private static double kurtosis(float[] trace) {
        double[] squares = Numbers.tabulate(trace.length, i -> Numbers.square(trace[i]));
        return trace.length
                * Numbers.dot(squares, squares)
                / Numbers.square(Arrays.stream(squares).sum());
    }

    /** The samples that correlation leaves. */
    int listening() {
        return listening;
    }

    float[] correlate(float[] trace) {
        float[] bins = Fourier.spectrum(trace, spectrum.length);
        bins[0] *= spectrum[0];
        bins[1] *= spectrum[1];
        for (int k = 2; k < bins.length; k += 2) {
            float real = bins[k] * spectrum[k] + bins[k + 1] * spectrum[k + 1];
            bins[k + 1] = bins[k + 1] * spectrum[k] - bins[k] * spectrum[k + 1];
            bins[k] = real;
        }
        Fourier.plan(bins.length).realInverse(bins, true);
        float[] result = Arrays.copyOf(bins, listening);
        for (int i = 0; i < result.length; i++) {
            result[i] = Float.isFinite(result[i]) ? result[i] : 0;
        }
        return result;
    }
}
