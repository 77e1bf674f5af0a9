package beamvel.core.anisotropy;

import static beamvel.core.tuning.AnisotropyTuning.SLOWEST_SHALE;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.tomo.ProblemPart;
import beamvel.core.work.Team;
import java.util.Arrays;
import java.util.List;

/**
 * The isotropic top of the earth: water, air, and the slowest mud or weathering.
 *
 * @param depths of its base, at each column of the model's grid
 */
public record Cap(Axis along, double[] depths) {
    /** From the cells that the tomography holds fixed, and the slow top of its model. */
    static Cap of(BeamTomography method, Grid logVelocity) {
        List<Grid> grids = Team.all(List.of(
                () -> constrained(method, logVelocity),
                () -> constrained(method, logVelocity.map(value -> value + 1)),
                () -> logVelocity.smoothed(2 * method.wavelength(), 0)));
        Grid freedom = logVelocity.with(
                Numbers.plus(grids.get(1).values(), -1, grids.get(0).values()));
        Grid smooth = grids.get(2);
        Axis down = method.down();
        double slowest = StrictMath.log(SLOWEST_SHALE);
        return new Cap(method.along(), Numbers.tabulate(method.along().count(), column -> {
            double ground = method.ground().depthAt(method.along().at(column));
            int row = 0;
            while (row < down.count() - 1
                    && (down.at(row) < ground || freedom.get(column, row) < 0.5 || smooth.get(column, row) < slowest)) {
                row++;
            }
            return Math.max(method.known().waterDepth(), row * down.step());
        }));
    }

    private static Grid constrained(BeamTomography method, Grid logVelocity) {
        Grid model = logVelocity;
        for (ProblemPart part : method.parts()) {
            model = part.reshapeStart(model);
        }
        return model;
    }

    public double depthAt(double position) {
        return Numbers.interpolate(depths, along.indexOf(position));
    }

    /** 0 in the cap, and rising to 1 over {@code fade} metres below it. */
    Grid freedom(Axis columns, Axis down, double fade) {
        return Grid.of(columns, down, (x, z) -> Numbers.ramp(z - depthAt(x), 0, fade));
    }

    /** Averages slowness in depth below the cap, whose base is a real step. */
    Grid smoothedBelow(Grid logVelocity, double width) {
        Axis down = logVelocity.down();
        Grid smooth = logVelocity.with(logVelocity.values().clone());
        int reach = (int) Math.ceil(2.5 * width / down.step());
        double[] taps =
                Numbers.tabulate(reach + 1, j -> StrictMath.exp(-0.5 * Numbers.square(j * down.step() / width)));
        Team.forEach(smooth.along().count(), column -> {
            int top = (int) Math.ceil(down.indexOf(depthAt(smooth.along().at(column))));
            double[] slowness = Arrays.stream(logVelocity.column(column))
                    .map(value -> StrictMath.exp(-value))
                    .toArray();
            for (int row = Math.max(0, top); row < down.count(); row++) {
                double sum = 0;
                double weight = 0;
                for (int k = Math.max(top, row - reach); k <= Math.min(down.count() - 1, row + reach); k++) {
                    sum += taps[Math.abs(k - row)] * slowness[k];
                    weight += taps[Math.abs(k - row)];
                }
                smooth.values()[column * down.count() + row] = StrictMath.log(weight / sum);
            }
        });
        return smooth;
    }
}
