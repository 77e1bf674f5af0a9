package beamvel.core.crs;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Numbers;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Estimates the near-surface velocity v0: that of the direct arrival, or else of the shallowest clear reflection. */
final class SurfaceVelocity {
    /** A straight arrival much slower than the shallowest reflections is ground roll, and a faster one a refraction. */
    private static final double SLOWEST_DIRECT = 0.6;

    private static final double FASTEST_DIRECT = 1.1;

    /** A clear reflection has this semblance, on so many traces, and this share of the gather's strongest stack. */
    private static final double LEAST_SEMBLANCE = 0.35;

    private static final int LEAST_FOLD = 6;
    private static final double LEAST_AMPLITUDE = 0.3;

    /** Dip only raises a stacking velocity, so the estimate is taken from the slower gathers. */
    private static final double QUANTILE = 0.3;

    private SurfaceVelocity() {}

    /** @param gathers conditioned, and spread along the line */
    static double estimate(CrsDesign design, List<Gather> gathers) {
        double[] found = gathers.stream()
                .flatMapToDouble(gather -> shallowest(design, SearchedGather.of(design, gather)).stream())
                .toArray();
        double reflected = found.length == 0 ? design.guide().rmsAt(0) : Numbers.quantile(found, QUANTILE);
        double direct = design.conditioning().direct().velocity();
        return Math.rint(
                direct > SLOWEST_DIRECT * reflected && direct < FASTEST_DIRECT * reflected ? direct : reflected);
    }

    private static OptionalDouble shallowest(CrsDesign design, SearchedGather gather) {
        if (gather.fold() < LEAST_FOLD) {
            return OptionalDouble.empty();
        }
        Axis times = design.splineTimes();
        double[] heights = Numbers.tabulate(
                times.count(),
                i -> design.offsetReach(times.at(i)) > gather.halfOffsets()[LEAST_FOLD - 1]
                        ? Math.abs(gather.stack()[i]) * gather.semblances()[i]
                        : 0);
        double least = LEAST_AMPLITUDE * Numbers.maxAbs(heights);
        return IntStream.range(0, heights.length)
                .filter(i -> heights[i] > least && gather.semblances()[i] > LEAST_SEMBLANCE)
                .filter(i -> design.isPeak(gather.stack(), times, i))
                .mapToDouble(i -> 2 / Math.sqrt(gather.moveouts()[i]))
                .findFirst();
    }
}
