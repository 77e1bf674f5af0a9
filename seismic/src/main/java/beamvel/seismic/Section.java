package beamvel.seismic;

import beamvel.core.Axis;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.model.Ground;
import beamvel.core.model.VelocityModel;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/**
 * Traces to write, one for each position.
 *
 * @param title what the values are, with their unit
 * @param inDepth true if {@code down} is in metres, false if in seconds
 * @param positions metres along the line
 * @param offsets the value for each trace's offset field
 * @param samples makes each trace when it is written, so that a section need not fit in memory
 */
public record Section(
        String title,
        boolean inDepth,
        Axis down,
        LineFrame frame,
        int[] cdps,
        double[] positions,
        int[] offsets,
        IntFunction<double[]> samples,
        Ground ground) {
    /** A section under flat ground at elevation 0. */
    public Section(
            String title,
            boolean inDepth,
            Axis down,
            LineFrame frame,
            int[] cdps,
            double[] positions,
            int[] offsets,
            IntFunction<double[]> samples) {
        this(title, inDepth, down, frame, cdps, positions, offsets, samples, Ground.level(0));
    }

    public Section on(Ground other) {
        return new Section(title, inDepth, down, frame, cdps, positions, offsets, samples, other);
    }

    /** One trace under each midpoint of the survey. */
    public static Section under(
            Survey survey, String title, boolean inDepth, Axis down, IntFunction<double[]> samples) {
        Line line = survey.line();
        return new Section(
                title, inDepth, down, survey.frame(), line.cdps(), line.positions(), new int[line.count()], samples);
    }

    /** The columns of a model at other places, interpolated between its own. Its edge columns hold outside. */
    public static IntFunction<double[]> columnsAt(VelocityModel model, IntToDoubleFunction places) {
        double[] indices = Numbers.tabulate(model.positions().length, i -> i);
        return i -> {
            double index = Numbers.interpolate(model.positions(), indices, places.applyAsDouble(i));
            int left = (int) (index + 1e-6);
            double share = index - left;
            return share < 1e-6
                    ? model.column(left)
                    : Numbers.plus(Numbers.times(1 - share, model.column(left)), share, model.column(left + 1));
        };
    }

    public int count() {
        return cdps.length;
    }
}
