package beamvel.core.refraction;

import beamvel.core.Numbers;
import beamvel.core.work.Span;
import java.util.Comparator;
import java.util.List;

/** The usual time of the first arrival against offset. It is straight between its points, and goes on so beyond the last. */
public record ArrivalCurve(double[] offsets, double[] times) {
    private static final int POINTS = 12;

    /** Through the medians of some picks, of which there must be two or more. */
    public static ArrivalCurve through(FirstBreaks picks) {
        List<FirstBreaks.Pick> sorted = picks.stream()
                .sorted(Comparator.comparingDouble(FirstBreaks.Pick::offset))
                .toList();
        List<Span> parts = new Span(0, sorted.size()).split(Numbers.clamp(sorted.size() / 5, 2, POINTS));
        double slowness = Numbers.median(sorted.stream()
                .mapToDouble(pick -> pick.time() / Math.max(pick.offset(), 1e-3))
                .toArray());
        double[] offsets = new double[parts.size() + 1];
        double[] times = new double[offsets.length];
        for (int i = 1; i < offsets.length; i++) {
            List<FirstBreaks.Pick> part =
                    sorted.subList(parts.get(i - 1).first(), parts.get(i - 1).last() + 1);
            double offset =
                    Math.max(offsets[i - 1] + 1e-3, part.get(part.size() / 2).offset());
            offsets[i] = offset;
            times[i] = Math.max(
                    times[i - 1],
                    Numbers.median(part.stream()
                            .mapToDouble(pick -> pick.time() + slowness * (offset - pick.offset()))
                            .toArray()));
        }
        return new ArrivalCurve(offsets, times);
    }

    public double timeAt(double offset) {
        return Numbers.interpolate(offsets, times, offset)
                + Math.max(0, offset - offsets[offsets.length - 1]) / farVelocity();
    }

    /** The velocity of its farther half. */
    public double farVelocity() {
        int last = offsets.length - 1;
        return (offsets[last] - offsets[last / 2]) / Math.max(times[last] - times[last / 2], 1e-9);
    }

    /** The velocity of its nearer half, beyond the first point. */
    public double refractorVelocity() {
        int middle = Math.max(2, offsets.length / 2);
        return (offsets[middle] - offsets[1]) / Math.max(times[middle] - times[1], 1e-9);
    }

    /** Where that half, drawn back, meets zero offset. */
    public double intercept() {
        return times[1] - offsets[1] / refractorVelocity();
    }
}
