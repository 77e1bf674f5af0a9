package beamvel.core.signal;

import beamvel.core.Gather;
import beamvel.core.work.Team;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The straight event t = intercept + offset / velocity that travels along the surface.
 *
 * @param velocity m/s, or 0 where the data show no such event
 * @param coherence its semblance over the near half of the cable
 */
public record DirectArrival(double velocity, double intercept, double coherence) {
    public static final DirectArrival NONE = new DirectArrival(0, 0, 0);

    /** A slower straight event is ground roll or air blast, and a mute along it would take the reflections away. */
    static final double SLOWEST = 900;

    private static final double FASTEST = 7000;

    /** A line that cuts across other events collects less than this. */
    private static final double LEAST_COHERENCE = 0.45;

    /** −ln of the chance that noise gives one line such coherence; some thousands of lines are tried. */
    private static final double SIGNIFICANCE = 12;

    /** Under this share of a trace's largest amplitude, an arrival does no harm and is measured badly. */
    private static final double LEAST_AMPLITUDE = 0.1;

    public boolean present() {
        return velocity > 0;
    }

    public double timeAt(double halfOffset) {
        return intercept + 2 * halfOffset / velocity;
    }

    /** The median of what the gathers show, if most of them show one. */
    public static DirectArrival find(List<Gather> gathers, double frequency) {
        return find(gathers, frequency, SLOWEST);
    }

    static DirectArrival find(List<Gather> gathers, double frequency, double slowest) {
        List<DirectArrival> found =
                Team.each(gathers.size(), i -> scan(gathers.get(i), frequency, slowest, FASTEST)).stream()
                        .filter(DirectArrival::present)
                        .sorted(Comparator.comparingDouble(DirectArrival::velocity))
                        .toList();
        return 2 * found.size() > gathers.size() ? found.get(found.size() / 2) : NONE;
    }

    /** This arrival as another gather shows it. */
    public DirectArrival in(Gather gather, double frequency) {
        return scan(gather, frequency, velocity / 1.5, velocity * 1.5);
    }

    private static DirectArrival scan(Gather whole, double frequency, double slowest, double fastest) {
        if (whole.fold() < 6) {
            return NONE;
        }
        // Far out, reflections straighten too.
        int count = Math.max(6, whole.fold() / 2);
        int stride = Math.max(1, count / 16);
        AnalyticGather near = AnalyticGather.of(
                whole.select(
                        IntStream.range(0, count).filter(j -> j % stride == 0).toArray()),
                frequency);
        Arrays.stream(near.traces()).forEach(DirectArrival::scaleToPeak);
        double aperture = 2 * (near.halfOffsets()[near.fold() - 1] - near.halfOffsets()[0]);
        if (!(aperture > 0)) {
            return NONE;
        }
        double slownessStep = 0.04 / (frequency * aperture);
        DirectArrival best = NONE;
        double bestAmplitude = LEAST_AMPLITUDE;
        for (double slowness = 1 / fastest; slowness < 1 / slowest; slowness += slownessStep) {
            for (int lag = -4; lag <= 16; lag++) {
                double intercept = lag / (8 * frequency);
                double[] sums = stack(near, slowness, intercept);
                double power = sums[0] * sums[0] + sums[1] * sums[1];
                double amplitude = Math.sqrt(power) / near.fold();
                if (amplitude > bestAmplitude) {
                    bestAmplitude = amplitude;
                    best = new DirectArrival(1 / slowness, intercept, power / (near.fold() * sums[2]));
                }
            }
        }
        // On few traces noise lines up too, and a mute along it would take the reflections away.
        double byChance = 1 - StrictMath.exp(-SIGNIFICANCE / (near.fold() - 1));
        return best.coherence >= Math.max(LEAST_COHERENCE, byChance) ? best : NONE;
    }

    /** The real part, imaginary part and energy, summed along a line. */
    private static double[] stack(AnalyticGather gather, double slowness, double intercept) {
        double[] sums = new double[3];
        for (int j = 0; j < gather.fold(); j++) {
            double index = gather.time().indexOf(intercept + 2 * gather.halfOffsets()[j] * slowness);
            int i = (int) index;
            if (index >= 0 && i < gather.time().count() - 1) {
                float[] trace = gather.traces()[j];
                double real = trace[2 * i] + (index - i) * (trace[2 * i + 2] - trace[2 * i]);
                double imaginary = trace[2 * i + 1] + (index - i) * (trace[2 * i + 3] - trace[2 * i + 1]);
                sums[0] += real;
                sums[1] += imaginary;
                sums[2] += real * real + imaginary * imaginary;
            }
        }
        return sums;
    }

    private static void scaleToPeak(float[] trace) {
        float peak = Float.MIN_NORMAL;
        for (float sample : trace) {
            peak = Math.max(peak, Math.abs(sample));
        }
        for (int i = 0; i < trace.length; i++) {
            trace[i] /= peak;
        }
    }
}
