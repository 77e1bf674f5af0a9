package beamvel.core.waveform;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Numbers;
import beamvel.core.Station;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A shot's traces in one band, each with a norm of 1 after a gain that grows with time.
 *
 * @param traces on the band's samples, with the gain
 * @param noise the share of their energy that differs at random from one receiver to the next
 */
public record BandShot(Station source, Station[] receivers, double[][] gains, double[][] traces, double noise) {
    /** Receivers nearer to each other than this many cells repeat each other, and are summed against the noise. */
    private static final double RECEIVER_CELLS = 1.2;

    /** The fourth difference across receivers, which removes waves that they sample well. */
    private static final double[] DIFFERENCE = {1, -4, 6, -4, 1};

    /** The median of a squared standard normal variable. */
    private static final double MEDIAN_SQUARE = 0.455;

    public BandShot(Station source, Station[] receivers, double[][] gains, double[][] traces) {
        this(source, receivers, gains, traces, 0);
    }

    /** Uses each trace from the time that {@code open} gives for its half offset. */
    public static BandShot of(Gather shot, BandDesign band, DoubleUnaryOperator open) {
        double[][] filtered = lowPass(shot, band);
        int[] live = IntStream.range(0, shot.fold())
                .filter(j -> Numbers.maxAbs(filtered[j]) > 0)
                .toArray();
        double variance =
                noiseVariance(Arrays.stream(live).mapToObj(j -> filtered[j]).toList());
        List<Station> receivers = new ArrayList<>();
        List<double[]> gains = new ArrayList<>();
        List<double[]> traces = new ArrayList<>();
        double noise = 0;
        for (int[] array : arrays(shot, live, RECEIVER_CELLS * band.cell())) {
            Station centre = centre(shot, array);
            double offset = centre.position() - shot.sources()[0].position();
            double[] gain = band.gain(offset, open.applyAsDouble(Math.abs(offset) / 2));
            double[] sum = new double[gain.length];
            Arrays.stream(array).forEach(j -> Numbers.addScaled(sum, 1, filtered[j]));
            double[] trace = Numbers.times(gain, sum);
            double norm = Numbers.norm(trace);
            if (norm > 0) {
                receivers.add(centre);
                gains.add(gain);
                traces.add(Numbers.times(1 / norm, trace));
                noise += Math.min(1, array.length * variance * Numbers.dot(gain, gain) / (norm * norm));
            }
        }
        return new BandShot(
                shot.fold() > 0 ? shot.sources()[0] : Station.at(0),
                receivers.toArray(Station[]::new),
                gains.toArray(double[][]::new),
                traces.toArray(double[][]::new),
                noise / Math.max(1, traces.size()));
    }

    /** Runs of neighbouring traces, each shorter than {@code length}. */
    private static List<int[]> arrays(Gather shot, int[] traces, double length) {
        List<int[]> arrays = new ArrayList<>();
        int first = 0;
        for (int end = 1; end <= traces.length; end++) {
            if (end == traces.length
                    || shot.receivers()[traces[end]].position()
                            >= shot.receivers()[traces[first]].position() + length) {
                arrays.add(Arrays.copyOfRange(traces, first, end));
                first = end;
            }
        }
        return arrays;
    }

    private static Station centre(Gather shot, int[] array) {
        Station middle = shot.receivers()[array[array.length / 2]];
        double sum = Arrays.stream(array)
                .mapToDouble(j -> shot.receivers()[j].position())
                .reduce(0, Double::sum);
        return new Station(middle.index(), sum / array.length, middle.elevation(), middle.depth());
    }

    /** A median, so that the steep arrivals that pass the difference do not count. */
    private static double noiseVariance(List<double[]> traces) {
        List<double[]> squares = new ArrayList<>();
        for (int first = 0; first + DIFFERENCE.length <= traces.size(); first++) {
            double[] difference = new double[traces.get(first).length];
            for (int i = 0; i < DIFFERENCE.length; i++) {
                Numbers.addScaled(difference, DIFFERENCE[i], traces.get(first + i));
            }
            squares.add(Numbers.times(difference, difference));
        }
        return squares.isEmpty()
                ? 0
                : Numbers.median(Numbers.concatenate(squares)) / (MEDIAN_SQUARE * Numbers.dot(DIFFERENCE, DIFFERENCE));
    }

    /** A Gaussian low-pass turns a Ricker wavelet into one of a lower frequency, and keeps any wavelet short. */
    private static double[][] lowPass(Gather shot, BandDesign band) {
        double width = Math.sqrt(1 / Numbers.square(band.peak()) - 1 / Numbers.square(band.dominant()))
                / (Math.PI * Math.sqrt(2));
        Axis time = shot.time();
        Axis samples = band.samples();
        int reach = (int) Math.ceil(5 * width / time.step());
        double[][] filtered = new double[shot.fold()][samples.count()];
        for (int k = 0; k < samples.count(); k++) {
            double at = samples.at(k);
            int first = Math.max(0, time.nearest(at) - reach);
            double[] taps = Numbers.tabulate(
                    Math.min(time.count(), time.nearest(at) + reach + 1) - first,
                    i -> StrictMath.exp(-0.5 * Numbers.square((time.at(first + i) - at) / width)));
            for (int j = 0; j < filtered.length; j++) {
                float[] trace = shot.traces()[j];
                double sum = 0;
                for (int i = 0; i < taps.length; i++) {
                    sum += taps[i] * trace[first + i];
                }
                filtered[j][k] = sum;
            }
        }
        return filtered;
    }
}
