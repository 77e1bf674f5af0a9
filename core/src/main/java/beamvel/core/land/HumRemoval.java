package beamvel.core.land;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Numbers;
import beamvel.core.signal.TraceLoop;
import beamvel.core.signal.TraceStep;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Subtracts mains hum. A sinusoid whose amplitude and phase may drift is fitted to each trace's quiet parts, so the
 * signal at that frequency stays, as it would not under a notch filter.
 */
public record HumRemoval(double[] frequencies) implements TraceStep {
    private static final double[] MAINS = {50, 60, 100, 120, 150, 180};

    /** A trace hums if the sinusoid explains this share of its evened energy. */
    private static final double AUDIBLE = 0.2;

    /** The step for the frequencies at which some of these traces hum, if there are any. */
    public static Optional<HumRemoval> find(List<Gather> samples) {
        Axis time = samples.get(0).time();
        double[] found = Arrays.stream(MAINS)
                // Among few cycles, any wavelet looks like hum.
                .filter(frequency -> frequency < 0.45 / time.step() && frequency * time.last() > 30)
                .filter(frequency -> {
                    Tone tone = new Tone(time, frequency);
                    List<float[]> traces = samples.stream()
                            .flatMap(gather -> Arrays.stream(gather.traces()))
                            .toList();
                    return TraceLoop.each(
                                            traces.size(),
                                            j -> tone.subtractFrom(traces.get(j).clone()))
                                    .stream()
                                    .mapToDouble(hums -> hums ? 1 : 0)
                                    .average()
                                    .orElse(0)
                            > 0.01;
                })
                .toArray();
        return found.length == 0 ? Optional.empty() : Optional.of(new HumRemoval(found));
    }

    @Override
    public Gather apply(Gather gather) {
        List<Tone> tones = Arrays.stream(frequencies)
                .mapToObj(frequency -> new Tone(gather.time(), frequency))
                .toList();
        return gather.map(j -> {
            float[] trace = gather.traces()[j].clone();
            tones.forEach(tone -> tone.subtractFrom(trace));
            return trace;
        });
    }

    private static final class Tone {
        private static final int TERMS = 4;

        private final double[][] terms = new double[TERMS][];
        private final int block;

        Tone(Axis time, double frequency) {
            block = (int) Math.ceil(1 / (frequency * time.step()));
            terms[0] = Numbers.tabulate(time.count(), i -> StrictMath.cos(2 * Math.PI * frequency * time.at(i)));
            terms[1] = Numbers.tabulate(time.count(), i -> StrictMath.sin(2 * Math.PI * frequency * time.at(i)));
            double[] drift = Numbers.tabulate(time.count(), i -> 2.0 * i / time.count() - 1);
            terms[2] = Numbers.times(drift, terms[0]);
            terms[3] = Numbers.times(drift, terms[1]);
        }

        /** Returns whether the trace hummed. */
        boolean subtractFrom(float[] trace) {
            double[] power = Traces.blockPower(trace, block);
            double faint = 0.3 * Numbers.quantile(power, 0.25);
            if (!(faint > 0)) {
                return false;
            }
            double[] weights = new double[trace.length];
            double[] weighted = new double[trace.length];
            double energy = 0;
            double total = 0;
            for (int b = 0; b < power.length; b++) {
                double weight = 1 / (power[b] + faint);
                for (int i = b * block; i < Math.min(trace.length, (b + 1) * block); i++) {
                    weights[i] = weight;
                    weighted[i] = weight * trace[i];
                    energy += weighted[i] * trace[i];
                    total += weight;
                }
            }
            // Most traces do not hum, and the steady part alone shows that.
            if (2 * (Numbers.square(Numbers.dot(weighted, terms[0])) + Numbers.square(Numbers.dot(weighted, terms[1])))
                    < AUDIBLE / 2 * energy * total) {
                return false;
            }
            DMatrixRMaj normal = new DMatrixRMaj(TERMS, TERMS);
            DMatrixRMaj right = new DMatrixRMaj(TERMS, 1);
            for (int a = 0; a < TERMS; a++) {
                right.set(a, Numbers.dot(weighted, terms[a]));
                double[] row = Numbers.times(weights, terms[a]);
                for (int b = 0; b < TERMS; b++) {
                    normal.set(a, b, Numbers.dot(row, terms[b]));
                }
            }
            DMatrixRMaj fit = new DMatrixRMaj(TERMS, 1);
            if (!CommonOps_DDRM.solve(normal, right, fit) || !(CommonOps_DDRM.dot(fit, right) > AUDIBLE * energy)) {
                return false;
            }
            for (int i = 0; i < trace.length; i++) {
                for (int a = 0; a < TERMS; a++) {
                    trace[i] -= (float) (fit.data[a] * terms[a][i]);
                }
            }
            return true;
        }
    }
}
