package beamvel.core.anisotropy;

import static beamvel.core.tuning.AnisotropyTuning.SLOWEST_SHALE;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.tomo.ProblemPart;

/**
 * The isotropic top of the earth: water, air, and the slowest mud or weathering.
 *
 * @param depths of its base, at each column of the model's grid
 */
public record Cap(Axis along, double[] depths) {
    /** From the cells that the tomography holds fixed, and the slow top of its model. */
    static Cap of(BeamTomography method, Grid logVelocity) {
        Grid low = logVelocity;
        Grid high = logVelocity.map(value -> value + 1);
        for (ProblemPart part : method.parts()) {
            low = part.reshapeStart(low);
            high = part.reshapeStart(high);
        }
        Grid freedom = high.with(Numbers.plus(high.values(), -1, low.values()));
        Grid smooth = logVelocity.smoothed(2 * method.wavelength(), 0);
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

    public double depthAt(double position) {
        return Numbers.interpolate(depths, along.indexOf(position));
    }

    /** 0 in the cap, and rising to 1 over {@code fade} metres below it. */
    Grid freedom(Axis columns, Axis down, double fade) {
        return Grid.of(columns, down, (x, z) -> Numbers.ramp(z - depthAt(x), 0, fade));
    }
}
