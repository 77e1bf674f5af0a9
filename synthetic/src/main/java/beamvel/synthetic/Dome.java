package beamvel.synthetic;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/** A circular reflector under a constant velocity, whose CRS parameters are known in closed form. */
public record Dome(double velocity, double centreX, double centreDepth, double radius) {
    /** The wavelet is negligible beyond this many periods. */
    private static final double WAVELET_PERIODS = 1.3;

    public double zeroOffsetTime(double x) {
        return 2 * (toCentre(x) - radius) / velocity;
    }

    /** β, in degrees. */
    public double angle(double x) {
        return Math.toDegrees(StrictMath.asin((x - centreX) / toCentre(x)));
    }

    public double nipCurvature(double x) {
        return 1 / (toCentre(x) - radius);
    }

    public double normalCurvature(double x) {
        return 1 / toCentre(x);
    }

    /** Fermat's principle: the reflection is the shortest path by way of the circle. */
    public double traveltime(double source, double receiver) {
        DoubleUnaryOperator length = angle -> {
            double x = centreX + radius * StrictMath.sin(angle);
            double z = centreDepth - radius * StrictMath.cos(angle);
            return Math.sqrt(Numbers.square(x - source) + z * z) + Math.sqrt(Numbers.square(x - receiver) + z * z);
        };
        double low = Math.toRadians(angle(Math.min(source, receiver)));
        double high = Math.toRadians(angle(Math.max(source, receiver)));
        while (high - low > 1e-6) {
            double third = (high - low) / 3;
            if (length.applyAsDouble(low + third) < length.applyAsDouble(high - third)) {
                high -= third;
            } else {
                low += third;
            }
        }
        return length.applyAsDouble(low) / velocity;
    }

    /**
     * Ricker wavelets of height 1 at the exact traveltimes, with coloured noise. Midpoints are as far apart as shots.
     *
     * @param acquisition its offsets step by twice its shot spacing
     * @param noise the RMS of the noise, which has the wavelet's spectrum
     */
    public SyntheticLine record(Acquisition acquisition, double noise, long seed) {
        Axis shots = acquisition.shots();
        Axis offsets = acquisition.offsets();
        Random random = new Random(seed);
        List<Gather> gathers = new ArrayList<>();
        for (int bin = 0; bin < shots.count() + offsets.count() - 1; bin++) {
            int first = Math.max(0, bin - shots.count() + 1);
            double[] halfOffsets =
                    Numbers.tabulate(Math.min(offsets.count() - 1, bin) - first + 1, j -> offsets.at(first + j) / 2);
            double midpoint = shots.at(bin) + offsets.origin() / 2;
            gathers.add(new Gather(
                    acquisition.time(),
                    Numbers.tabulate(halfOffsets.length, j -> midpoint),
                    halfOffsets,
                    Arrays.stream(halfOffsets)
                            .mapToObj(h -> trace(acquisition, traveltime(midpoint - h, midpoint + h), noise, random))
                            .toArray(float[][]::new)));
        }
        return new SyntheticLine(gathers);
    }

    private static float[] trace(Acquisition acquisition, double arrival, double noise, Random random) {
        Axis time = acquisition.time();
        double periodsPerSample = acquisition.frequency() * time.step();
        int reach = (int) Math.ceil(WAVELET_PERIODS / periodsPerSample);
        double[] colour = Numbers.tabulate(2 * reach + 1, i -> ricker((i - reach) * periodsPerSample));
        double scale = noise / Numbers.norm(colour);
        double[] white = Numbers.tabulate(time.count() + 2 * reach, i -> random.nextGaussian());
        float[] trace = new float[time.count()];
        for (int i = 0; i < trace.length; i++) {
            trace[i] = (float) (ricker((time.at(i) - arrival) * acquisition.frequency())
                    + scale * Numbers.dot(colour, Arrays.copyOfRange(white, i, i + colour.length)));
        }
        return trace;
    }

    private static double ricker(double periods) {
        return Math.abs(periods) > WAVELET_PERIODS ? 0 : Acquisition.ricker(Math.PI * periods);
    }

    private double toCentre(double x) {
        return StrictMath.hypot(x - centreX, centreDepth);
    }
}
