package beamvel.core.tomo;

import static beamvel.core.tuning.PriorTuning.DIRECT_SPREAD;
import static beamvel.core.tuning.PriorTuning.PRIOR_SPACING;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.inverse.LocalTerm;
import beamvel.core.inverse.Loss;
import beamvel.core.model.EarthState;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Cells whose log velocity is known apart from the reflections, each with a Gaussian penalty. */
final class KnownVelocities extends LocalTerm {
    /** @param weight one over the standard deviation */
    record Cell(int index, double logVelocity, double weight) {}

    private final List<Cell> cells;

    KnownVelocities(List<Cell> cells) {
        super(Loss.SQUARED);
        this.cells = cells;
    }

    /** The top layer, where the direct arrival gives it. */
    static KnownVelocities ofDirectArrival(BeamTomography method, Axis along) {
        List<Cell> cells = new ArrayList<>();
        for (SurfaceVelocity direct : method.known().holdTrend() ? List.<SurfaceVelocity>of() : method.direct()) {
            // Four columns hold a spline's value; a layered model has no others.
            int first = method.layered() ? 0 : (int) Math.floor(along.indexOf(direct.position())) - 1;
            int row = method.down().nearest(method.surface().depthAt(direct.position()));
            for (int column = Math.max(0, first); column < Math.min(along.count(), first + 4); column++) {
                cells.add(new Cell(
                        column * method.down().count() + row,
                        StrictMath.log(direct.velocity()),
                        1 / (2 * DIRECT_SPREAD)));
            }
        }
        return new KnownVelocities(cells);
    }

    /** The user's prior model. Every cell takes its share, or the model could slip between them. */
    static KnownVelocities ofPrior(BeamTomography method, Axis along, Grid prior) {
        double spacing = PRIOR_SPACING * method.wavelength();
        double share = Math.min(1, method.down().step() / spacing)
                * (method.layered() ? 1.0 / along.count() : Math.min(1, along.step() / spacing));
        double[] targets = Grid.of(along, method.down(), prior::sample).values();
        return new KnownVelocities(IntStream.range(0, targets.length)
                // A prior has no say past its end.
                .filter(cell -> method.down().at(cell % method.down().count())
                        <= prior.down().last() + 1e-6)
                .mapToObj(cell -> new Cell(
                        cell, targets[cell], Math.sqrt(share) / method.known().priorSpread()))
                .toList());
    }

    @Override
    public Residuals at(EarthState earth) {
        return new Residuals() {
            @Override
            public double[] values() {
                double[] grid = earth.logVelocity().values();
                return cells.stream()
                        .mapToDouble(cell -> cell.weight * (grid[cell.index] - cell.logVelocity))
                        .toArray();
            }

            @Override
            public double[] apply(EarthState change) {
                double[] grid = change.logVelocity().values();
                return cells.stream()
                        .mapToDouble(cell -> cell.weight * grid[cell.index])
                        .toArray();
            }

            @Override
            public void addTranspose(double[] data, EarthState back) {
                double[] grid = back.logVelocity().values();
                for (int i = 0; i < data.length; i++) {
                    grid[cells.get(i).index] += cells.get(i).weight * data[i];
                }
            }
        };
    }
}
