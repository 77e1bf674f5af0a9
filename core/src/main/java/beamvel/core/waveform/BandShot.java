package beamvel.core.waveform;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Numbers;
import beamvel.core.Station;
import java.util.ArrayList;
import java.util.List;

/**
 * A shot's traces in one band, each with a norm of 1 after a gain that grows with time.
 *
 * @param traces on the band's samples, with the gain
 */
public record BandShot(Station source, Station[] receivers, double[][] gains, double[][] traces) {
    /** Receivers nearer to each other than this many cells repeat each other. */
    private static final double RECEIVER_CELLS = 1.2;

    /** A Gaussian low-pass turns a Ricker wavelet into one of a lower frequency, and keeps any wavelet short. */
    static BandShot of(Gather shot, BandDesign band) {
        double width = Math.sqrt(1 / Numbers.square(band.peak()) - 1 / Numbers.square(band.dominant()))
                / (Math.PI * Math.sqrt(2));
        Axis time = shot.time();
        Axis samples = band.samples();
        int reach = (int) Math.ceil(5 * width / time.step());
        double[][] taps = new double[samples.count()][];
        int[] firsts = new int[samples.count()];

        for (int k = 0; k < taps.length; k++) {
            double at = samples.at(k);

            int first = Math.max(0, time.nearest(at) - reach);
            firsts[k] = first;
            taps[k] = Numbers.tabulate(
                    Math.min(time.count(), time.nearest(at) + reach + 1) - first,
                    i -> StrictMath.exp(-0.5 * Numbers.square((time.at(first + i) - at) / width)));
        }
        List<Station> receivers = new ArrayList<>();
        List<double[]> gains = new ArrayList<>();
        List<double[]> traces = new ArrayList<>();
        double next = Double.NEGATIVE_INFINITY;
        for (int j = 0; j < shot.fold(); j++) {
            if (shot.receivers()[j].position() >= next) {
                double[] gain = band.gain(2 * shot.halfOffsets()[j]);
                double[] trace = Numbers.times(gain, filter(shot.traces()[j], firsts, taps));
                double norm = Numbers.norm(trace);
                if (norm > 0) {
                    receivers.add(shot.receivers()[j]);
                    gains.add(gain);
                    traces.add(Numbers.times(1 / norm, trace));
                    next = shot.receivers()[j].position() + RECEIVER_CELLS * band.cell();
                }
            }
        }
        return new BandShot(
                shot.fold() > 0 ? shot.sources()[0] : Station.at(0),
                receivers.toArray(Station[]::new),
                gains.toArray(double[][]::new),
                traces.toArray(double[][]::new));
    }

    private static double[] filter(float[] trace, int[] firsts, double[][] taps) {
        double[] filtered = new double[taps.length];
        for (int k = 0; k < taps.length; k++) {
            double sum = 0;
            for (int i = 0; i < taps[k].length; i++) {
                sum += taps[k][i] * trace[firsts[k] + i];
            }
            filtered[k] = sum;
        }
        return filtered;
    }
}
