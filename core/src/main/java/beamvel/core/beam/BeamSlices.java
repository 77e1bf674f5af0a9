package beamvel.core.beam;

import static beamvel.core.tuning.BeamTuning.WIDEST_SQUARED_SINE;

import beamvel.core.Axis;
import beamvel.core.GatherSource;
import beamvel.core.Grid;
import beamvel.core.Line;
import beamvel.core.Numbers;
import java.util.Arrays;

/** Slices of one midpoint's beam stack at constant p_h, as Biondi draws them. They are for the eye only. */
public final class BeamSlices {
    private static final int OFFSETS = 28;

    /** Neighbouring gathers are added only until the picture has this many traces, as each costs time. */
    private static final int ENOUGH_TRACES = 48;

    private static final double BALANCE_PERIODS = 5;
    private static final double TIMES_PER_PERIOD = 2.5;

    private final BeamDesign design;
    private final SlantStack slant;
    private final Axis offsets;
    private final Axis times;

    public BeamSlices(BeamStacking stacking, GatherSource gathers, int index) {
        Line line = stacking.line();
        double midpoint = line.positions()[index];
        design = stacking.design();
        double neighbours = Math.ceil((ENOUGH_TRACES / (double) line.fullFold() - 1) / 2 - 0.1);
        double reach = Math.min(design.midpointReach(), (Math.max(0, neighbours) + 0.5) * line.spacing());
        slant = new SlantStack(
                design,
                midpoint,
                Arrays.stream(line.within(midpoint, reach))
                        .mapToObj(i -> stacking.condition(gathers.read(i)))
                        .toList());
        double cable = Math.max(1, line.farthest()[index] - line.nearest()[index]);
        offsets = new Axis(OFFSETS, 2 * line.nearest()[index], 2 * cable / (OFFSETS - 1));
        times = Axis.covering(slant.time.origin(), slant.time.last(), 1 / (TIMES_PER_PERIOD * design.frequency()));
    }

    /** The amplitude by full offset and time, each cell at its best dip, with weak times partly brought up. */
    public Grid at(double offsetSlope) {
        Grid slice = Grid.zeros(offsets, times);
        for (int column = 0; column < OFFSETS; column++) {
            fill(slice, column, offsetSlope);
        }
        return balanced(slice);
    }

    private Grid balanced(Grid slice) {
        double[] values = slice.values();
        Grid loudest = Grid.zeros(new Axis(1, 0, 1), times);
        for (int i = 0; i < values.length; i++) {
            loudest.values()[i % times.count()] = Math.max(loudest.values()[i % times.count()], values[i]);
        }
        double[] levels =
                loudest.smoothed(0, BALANCE_PERIODS / design.frequency()).values();
        double floor = 0.2 * Numbers.maxAbs(levels) + Double.MIN_NORMAL;
        for (int i = 0; i < values.length; i++) {
            values[i] /= levels[i % times.count()] + floor;
        }
        return slice;
    }

    private void fill(Grid slice, int column, double offsetSlope) {
        double h = offsets.at(column) / 2;
        int[] classes = new int[slant.halfOffsets.length];
        float[] tapers = new float[classes.length];
        int count = 0;
        double weight = 0;
        for (int c = 0; c < classes.length; c++) {
            tapers[count] = (float) BeamDesign.taper(slant.halfOffsets[c] - h, design.offsetReach());
            if (tapers[count] > 0) {
                weight += tapers[count] * slant.weights[c];
                classes[count++] = c;
            }
        }
        int[] starts = new int[count];
        float[] byDip = new float[BeamKernel.DIPS];
        for (int row = 0; row < times.count() && weight > 0 && h > 0; row++) {
            double t = times.at(row);
            if (offsetSlope * h < WIDEST_SQUARED_SINE * t) {
                locate(h, t, offsetSlope, classes, starts);
                slice.values()[column * times.count() + row] =
                        Math.sqrt(BeamKernel.BEST.stack(slant.rows, starts, tapers, count, byDip)) / weight;
            }
        }
    }

    /** Finds each class's nearest sample on the hyperbola through (h, t) with the given slope. */
    private void locate(double h, double t, double offsetSlope, int[] classes, int[] starts) {
        double bend = offsetSlope * t / h;
        double perSecond = 1 / slant.time.step();
        for (int j = 0; j < starts.length; j++) {
            double time = Math.sqrt(t * t + bend * (Numbers.square(slant.halfOffsets[classes[j]]) - h * h));
            int sample = (int) ((time - slant.time.origin()) * perSecond + 0.5);
            starts[j] = slant.rowStart(classes[j], Numbers.clamp(sample, 0, slant.time.count() - 1));
        }
    }
}
