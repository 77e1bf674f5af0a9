package beamvel.core.marine;

import static beamvel.core.tuning.MarineTuning.SWELL_EXCESS;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Numbers;
import beamvel.core.signal.Fourier;
import beamvel.core.signal.TraceStep;
import java.util.Arrays;

/**
 * Removes swell noise: the lowest frequencies from every trace, and from a noisy trace whatever it has in excess of the
 * others in its gather. The excess is measured in the later half of the record, where the signal is weakest. The filters
 * are of zero phase.
 *
 * @param highest the frequency up to which noise is looked for, in Hz
 */
public record SwellFilter(double highest) implements TraceStep {
    @Override
    public Gather apply(Gather gather) {
        Axis time = gather.time();
        Axis coarse = Spectrum.frequencies(Fourier.lengthFor(time.count() / 2), time.step());
        double[][] shapes = Arrays.stream(gather.traces())
                .map(trace -> lateShape(trace, coarse))
                .toArray(double[][]::new);
        double[][] live = Arrays.stream(shapes).filter(shape -> shape[0] > 0).toArray(double[][]::new);
        if (live.length == 0) {
            return gather;
        }
        double[] usual = Numbers.tabulate(
                live[0].length,
                k -> SWELL_EXCESS * Numbers.quantile(Numbers.tabulate(live.length, j -> live[j][k]), 0.4));
        Axis fine = Spectrum.frequencies(Fourier.lengthFor(time.count() + time.count() / 4), time.step());
        return gather.map(j -> {
            double[] gains = Numbers.tabulate(usual.length, k -> shapes[j][k] > usual[k] ? usual[k] / shapes[j][k] : 1);
            return Spectrum.zeroPhase(fine, k -> gainAt(fine.at(k), gains, coarse))
                    .filter(gather.traces()[j]);
        });
    }

    private double gainAt(double frequency, double[] gains, Axis coarse) {
        if (frequency >= highest) {
            return 1;
        }
        double loss = (1 - Numbers.interpolate(gains, coarse.indexOf(frequency)))
                * Numbers.ramp(frequency, highest, 0.8 * highest);
        return (1 - loss) * Numbers.ramp(frequency, 0.1 * highest, 0.35 * highest);
    }

    /** The smoothed power below {@link #highest}, as a share of all the power above it. */
    private double[] lateShape(float[] trace, Axis frequencies) {
        float[] late = Arrays.copyOfRange(trace, trace.length - trace.length / 2, trace.length);
        for (int i = 0; i < late.length; i++) {
            late[i] *= (float) Numbers.ramp(Math.min(i, late.length - 1 - i), 0, 0.3 * late.length);
        }
        double[] power = Spectrum.of(late, frequencies).power();
        int top = frequencies.nearest(highest);
        double above = Arrays.stream(power, top, power.length).reduce(0, Double::sum);
        int reach = 1 + (int) (0.1 * top);
        return Numbers.tabulate(top + 1, k -> {
            double sum = 0;
            for (int i = Math.max(0, k - reach); i <= Math.min(power.length - 1, k + reach); i++) {
                sum += (reach + 1 - Math.abs(i - k)) * power[i];
            }
            return above > 0 ? sum / above : 0;
        });
    }
}
