package beamvel.synthetic;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Numbers;
import beamvel.seismic.SegyWriter;
import beamvel.storage.RunFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/** Modelled shots, sorted into midpoint gathers. */
public record SyntheticLine(List<Gather> gathers) {
    /** Models every shot, on all cores. */
    public static SyntheticLine model(WaveModelling modelling, Acquisition acquisition) {
        return sort(
                IntStream.range(0, acquisition.shots().count())
                        .parallel()
                        .mapToObj(modelling::shoot)
                        .toList(),
                acquisition);
    }

    /** The one gather of a layered earth, which equals its one shot. */
    public static SyntheticLine layered(WaveModelling modelling, Acquisition acquisition) {
        Axis offsets = acquisition.offsets();
        return new SyntheticLine(List.of(new Gather(
                acquisition.time(),
                Numbers.tabulate(offsets.count(), j -> acquisition.shots().origin()),
                Numbers.tabulate(offsets.count(), j -> offsets.at(j) / 2),
                modelling.shoot(0))));
    }

    private static SyntheticLine sort(List<float[][]> shots, Acquisition acquisition) {
        record Trace(double midpoint, double halfOffset, float[] samples) {}
        Map<Long, List<Trace>> bins = new TreeMap<>();
        Axis offsets = acquisition.offsets();
        for (int j = 0; j < offsets.count(); j++) {
            for (int shot = 0; shot < shots.size(); shot++) {
                double midpoint = acquisition.shots().at(shot) + offsets.at(j) / 2;
                bins.computeIfAbsent(
                                Math.round(2 * (midpoint - acquisition.shots().origin()) / offsets.step()),
                                bin -> new ArrayList<>())
                        .add(new Trace(midpoint, offsets.at(j) / 2, shots.get(shot)[j]));
            }
        }
        return new SyntheticLine(bins.values().stream()
                .map(traces -> new Gather(
                        acquisition.time(),
                        traces.stream().mapToDouble(Trace::midpoint).toArray(),
                        traces.stream().mapToDouble(Trace::halfOffset).toArray(),
                        traces.stream().map(Trace::samples).toArray(float[][]::new)))
                .toList());
    }

    /** The gathers whose midpoint passes a test. */
    public SyntheticLine where(DoublePredicate midpoint) {
        return new SyntheticLine(gathers.stream()
                .filter(gather -> midpoint.test(gather.midpoints()[0]))
                .toList());
    }

    /**
     * Adds noise with the source's spectrum.
     *
     * @param share its RMS as a share of the reflections' RMS, taken in the middle of the nearer traces
     */
    public SyntheticLine withNoise(double share, double frequency, long seed) {
        Axis time = gathers.get(0).time();
        double energy = 0;
        long count = 0;
        for (Gather gather : gathers) {
            for (int i = time.count() / 3; i < time.count() * 3 / 4; i++, count++) {
                energy += Numbers.square(gather.traces()[0][i]);
            }
        }
        int reach = (int) Math.ceil(1.2 / (frequency * time.step()));
        double[] ricker = Numbers.tabulate(
                2 * reach + 1, i -> Acquisition.ricker(Math.PI * frequency * (i - reach) * time.step()));
        double[] wavelet = Numbers.times(share * Math.sqrt(energy / count) / Numbers.norm(ricker), ricker);
        Random random = new Random(seed);
        return new SyntheticLine(gathers.stream()
                .map(gather -> new Gather(
                        time,
                        gather.midpoints(),
                        gather.halfOffsets(),
                        Arrays.stream(gather.traces())
                                .map(trace -> noisy(trace, wavelet, random))
                                .toArray(float[][]::new)))
                .toList());
    }

    private static float[] noisy(float[] trace, double[] wavelet, Random random) {
        double[] white = Numbers.tabulate(trace.length + wavelet.length, i -> random.nextGaussian());
        float[] sum = trace.clone();
        for (int i = 0; i < sum.length; i++) {
            double noise = 0;
            for (int j = 0; j < wavelet.length; j++) {
                noise += wavelet[j] * white[i + j];
            }
            sum[i] += (float) noise;
        }
        return sum;
    }

    /** Writes the line as SEG-Y, and returns the file. */
    public Path write(RunFolder folder, String name) {
        folder.writeInput(name, out -> SegyWriter.write("a synthetic line", gathers.size(), gathers::get, out));
        return folder.path().resolve(name);
    }
}
