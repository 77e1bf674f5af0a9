package beamvel.core.tomo;

import static beamvel.core.tuning.SegmentTuning.OVERLAP_CABLES;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.beam.BeamStacking;
import beamvel.core.work.Span;
import java.util.List;

/** Where each segment of a long line hands over to the next: in the middle of their overlap, or at a break. */
record Seams(BeamStacking stacking, List<Span> segments) {
    /** Fades from each segment's grid into the next one's. */
    Grid blend(Axis along, List<Grid> parts) {
        int rows = parts.get(0).down().count();
        Grid whole = Grid.zeros(along, parts.get(0).down());
        double farHalfOffset = stacking.line().farHalfOffset();
        for (int column = 0, segment = 0; column < along.count(); column++) {
            double x = along.at(column);
            double share = shareOfNext(segment, x, farHalfOffset);
            while (share == 1) {
                share = shareOfNext(++segment, x, farHalfOffset);
            }
            double[] values = nearestColumn(parts.get(segment), x);
            if (share > 0) {
                values =
                        Numbers.plus(Numbers.times(1 - share, values), share, nearestColumn(parts.get(segment + 1), x));
            }
            System.arraycopy(values, 0, whole.values(), column * rows, rows);
        }
        return whole;
    }

    private double shareOfNext(int segment, double x, double farHalfOffset) {
        if (segment == segments.size() - 1) {
            return 0;
        }
        int last = segments.get(segment).last();
        int first = segments.get(segment + 1).first();
        double middle = (stacking.midpointOf(last) + stacking.midpointOf(first)) / 2;
        // A break is placed no better than to the length of a beam.
        double fade = first > last ? stacking.design().offsetReach() : OVERLAP_CABLES * farHalfOffset;
        return Numbers.ramp(x, middle - fade, middle + fade);
    }

    private static double[] nearestColumn(Grid grid, double x) {
        return grid.column(grid.along().nearest(x));
    }
}
