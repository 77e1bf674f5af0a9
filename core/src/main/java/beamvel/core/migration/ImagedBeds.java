package beamvel.core.migration;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.work.Team;
import java.util.List;

/**
 * The beds as a depth image shows them.
 *
 * @param slopes dz/dx
 * @param coherence from 0 to 1: the share of the image's energy that runs along those slopes
 */
public record ImagedBeds(Grid slopes, Grid coherence) {
    private static final double STEEPEST = 1.5;

    /** From the structure tensor of the image, after its amplitudes are evened out. */
    public static ImagedBeds of(Grid image, double wavelength) {
        Grid power = image.map(Numbers::square).smoothed(2 * wavelength, wavelength);
        double faint = 0.02 * Numbers.quantile(power.values(), 0.7) + Double.MIN_NORMAL;
        Grid even = image.with(
                Team.tabulate(power.values().length, i -> image.values()[i] / Math.sqrt(power.values()[i] + faint)));
        double[] byX = derivative(even, even.down().count(), even.along());
        double[] byZ = derivative(even, 1, even.down());
        List<double[]> tensor = Team.each(
                3,
                i -> even.with(Numbers.times(i < 2 ? byX : byZ, i < 1 ? byX : byZ))
                        .smoothed(0.7 * wavelength, 0.5 * wavelength)
                        .values());
        double weak = 0.05 * Numbers.median(tensor.get(2)) + Double.MIN_NORMAL;
        Grid slopes = even.with(Team.tabulate(byX.length, i -> {
            double across = tensor.get(2)[i] + weak - tensor.get(0)[i];
            double mixed = 2 * tensor.get(1)[i];
            return Numbers.clamp(
                    -mixed / (across + Math.sqrt(across * across + mixed * mixed) + weak), -STEEPEST, STEEPEST);
        }));
        return new ImagedBeds(slopes, semblance(even, slopes, wavelength));
    }

    /** Of fourth order, since the image has few samples in a wavelength. Zero at the edges. */
    private static double[] derivative(Grid grid, int stride, Axis axis) {
        double[] values = grid.values();
        return Team.tabulate(values.length, i -> {
            int place = i / stride % axis.count();
            return place < 2 || place >= axis.count() - 2
                    ? 0
                    : (8 * (values[i + stride] - values[i - stride]) - values[i + 2 * stride] + values[i - 2 * stride])
                            / (12 * axis.step());
        });
    }

    /** Along the slopes, over about two wavelengths. A blank image counts as coherent: it shows no fault. */
    private static Grid semblance(Grid image, Grid slopes, double wavelength) {
        int reach = 3;
        double step = wavelength / reach;
        Grid stacked = Grid.zeros(image.along(), image.down());
        Grid energy = Grid.zeros(image.along(), image.down());
        int rows = image.down().count();
        Team.inParts(image.values().length, 2 * reach + 1, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                double x = image.along().at(Math.floorDiv(cell, rows));
                double z = image.down().at(cell % rows);
                double sum = 0;
                double squares = 0;
                for (int j = -reach; j <= reach; j++) {
                    double value = image.sample(x + j * step, z + j * step * slopes.values()[cell]);
                    sum += value;
                    squares += value * value;
                }
                stacked.values()[cell] = sum * sum / (2 * reach + 1);
                energy.values()[cell] = squares;
            }
        });
        double[] above = stacked.smoothed(0, 0.5 * wavelength).values();
        double[] below = energy.smoothed(0, 0.5 * wavelength).values();
        double blank = 0.05 * (2 * reach + 1);
        return image.with(Team.tabulate(above.length, i -> (above[i] + blank) / (below[i] + blank)));
    }
}
