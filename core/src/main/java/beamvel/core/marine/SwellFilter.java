package beamvel.core.marine;

import static beamvel.core.tuning.MarineTuning.SWELL_EXCESS;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Numbers;
import beamvel.core.signal.Fourier;
import beamvel.core.signal.TraceLoop;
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
        double[] taper = Numbers.tabulate(
                time.count() / 2, i -> Numbers.ramp(Math.min(i, time.count() / 2 - 1 - i), 0, 0.15 * time.count()));
        double[][] shapes = TraceLoop.each(gather.fold(), j -> lateShape(gather.traces()[j], taper, coarse))
                .toArray(double[][]::new);
        double[][] live = Arrays.stream(shapes).filter(shape -> shape[0] > 0).toArray(double[][]::new);
        if (live.length == 0) {
            return gather;
        }
        double[] usual = Numbers.tabulate(
                live[0].length,
                k -> SWELL_EXCESS * Numbers.quantile(Numbers.tabulate(live.length, j -> live[j][k]), 0.4));
        Axis fine = Spectrum.frequencies(Fourier.lengthFor(time.count() + time.count() / 4), time.step());
        int length = 2 * (fine.count() - 1);
        int bins = Math.min(fine.count() - 1, (int) Math.ceil(fine.indexOf(highest)));
        double[] lowCut = Numbers.tabulate(bins, k -> Numbers.ramp(fine.at(k), 0.1 * highest, 0.35 * highest));
        double[] reach = Numbers.tabulate(bins, k -> Numbers.ramp(fine.at(k), highest, 0.8 * highest));
        return TraceLoop.map(gather, j -> {
            double[] losses = new double[usual.length];
            for (int k = 0; k < losses.length; k++) {
                losses[k] = shapes[j][k] > usual[k] ? 1 - usual[k] / shapes[j][k] : 0;
            }
            float[] spectrum = Fourier.spectrum(gather.traces()[j], length);
            spectrum[0] = 0;
            for (int k = 1; k < bins; k++) {
                float gain =
                        (float) (lowCut[k] * (1 - reach[k] * Numbers.interpolate(losses, coarse.indexOf(fine.at(k)))));
                spectrum[2 * k] *= gain;
                spectrum[2 * k + 1] *= gain;
            }
            Fourier.plan(length).realInverse(spectrum, true);
            return Arrays.copyOf(spectrum, time.count());
        });
    }

    /** The smoothed power below {@link #highest}, as a share of all the power above it. */
    private double[] lateShape(float[] trace, double[] taper, Axis frequencies) {
        float[] late = new float[2 * (frequencies.count() - 1)];
        for (int i = 0; i < taper.length; i++) {
            late[i] = (float) (taper[i] * trace[trace.length - taper.length + i]);
        }
        Fourier.plan(late.length).realForward(late);
        int top = frequencies.nearest(highest);
        double[] power = new double[frequencies.count()];
        double above = 0;
        for (int k = 0; k < late.length / 2; k++) {
            power[k] = Numbers.square(late[2 * k]) + (k == 0 ? 0 : Numbers.square(late[2 * k + 1]));
            above += k < top ? 0 : power[k];
        }
        int reach = 1 + (int) (0.1 * top);
        double[] shape = new double[top + 1];
        for (int k = 0; k <= top && above > 0; k++) {
            double sum = 0;
            for (int i = Math.max(0, k - reach); i <= Math.min(power.length - 1, k + reach); i++) {
                sum += (reach + 1 - Math.abs(i - k)) * power[i];
            }
            shape[k] = sum / above;
        }
        return shape;
    }
}
