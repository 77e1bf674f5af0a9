package beamvel.core.crs;

import beamvel.core.Axis;
import beamvel.core.Gather;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/**
 * A midpoint gather after the scheme's first step, the search for q = cos²β K_NIP. All is on the design's spline axis.
 *
 * @param rows the traces, as {@link SplineTraces} lays them out
 * @param moveouts the best {@link Surface#moveout} at each time
 * @param semblances the semblance that it reaches
 * @param stack the CMP stack along it
 */
public record SearchedGather(
        double[] midpoints, double[] halfOffsets, float[] rows, float[] moveouts, float[] semblances, float[] stack) {
    /** Fewer traces than this fit any velocity. */
    private static final int LEAST_FOLD = 3;

    /** @param gather conditioned */
    static SearchedGather of(CrsDesign design, Gather gather) {
        Axis times = design.splineTimes();
        SearchedGather searched = new SearchedGather(
                gather.midpoints(),
                gather.halfOffsets(),
                SplineTraces.of(gather, times, design.conditioning().frequency()),
                new float[times.count()],
                new float[times.count()],
                new float[times.count()]);
        Semblance semblance = new Semblance(times, searched.rows, gather.fold(), true);
        for (int i = 0; i < times.count(); i++) {
            searched.open(design, times.at(i), semblance.aperture());
            Surface best = search(design, times.at(i), semblance);
            searched.moveouts[i] = (float) best.moveout();
            searched.semblances[i] = (float) semblance.along(best);
            searched.stack[i] = (float) semblance.stack();
        }
        return searched;
    }

    /** Steps evenly in the traveltime of the farthest trace, as semblance peaks are equally wide in that. */
    private static Surface search(CrsDesign design, double time, Semblance semblance) {
        Aperture aperture = semblance.aperture();
        Surface usual = design.usual(time);
        if (aperture.count() < LEAST_FOLD || aperture.squaredHalfOffsets[aperture.count() - 1] == 0) {
            return usual;
        }
        double farthest = aperture.squaredHalfOffsets[aperture.count() - 1];
        DoubleUnaryOperator arrivalOf = moveout -> Math.sqrt(time * time + moveout * farthest);
        DoubleFunction<Surface> arriving =
                arrival -> new Surface(time, 0, 0, (arrival * arrival - time * time) / farthest);
        return arriving.apply(LineScan.peak(
                arrival -> semblance.along(arriving.apply(arrival)),
                arrivalOf.applyAsDouble(design.leastMoveout(time)),
                arrivalOf.applyAsDouble(design.mostMoveout(time)),
                design.searchStep(),
                arrivalOf.applyAsDouble(usual.moveout())));
    }

    int fold() {
        return halfOffsets.length;
    }

    /** The CMP stack on the axis of the results. */
    float[] stackOnOutput(CrsDesign design) {
        Axis times = design.times();
        Semblance semblance = new Semblance(design.splineTimes(), rows, fold(), true);
        float[] trace = new float[times.count()];
        for (int i = 0; i < trace.length; i++) {
            double time = times.at(i);
            open(design, time, semblance.aperture());
            semblance.along(
                    new Surface(time, 0, 0, moveouts[design.splineTimes().nearest(time)]));
            trace[i] = (float) semblance.stack();
        }
        return trace;
    }

    private void open(CrsDesign design, double time, Aperture aperture) {
        double reach = design.offsetReach(time);
        aperture.clear();
        for (int j = 0; j < fold(); j++) {
            aperture.add(
                    SplineTraces.start(design.splineTimes(), j),
                    0,
                    halfOffsets[j],
                    CrsDesign.offsetWeight(halfOffsets[j], reach));
        }
    }
}
