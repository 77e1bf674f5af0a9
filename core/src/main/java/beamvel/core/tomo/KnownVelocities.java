package beamvel.core.tomo;

import static beamvel.core.tuning.PriorTuning.DIRECT_SPREAD;
import static beamvel.core.tuning.PriorTuning.PRIOR_SPACING;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import java.util.ArrayList;
import java.util.List;

/**
 * Cells whose log velocity is known apart from the reflections, each with a Gaussian penalty.
 *
 * @param weights one over the standard deviation
 */
record KnownVelocities(int[] cells, double[] targets, double[] weights) {
    /** The direct arrival and the user's prior model, on the given columns. */
    static KnownVelocities of(BeamTomography method, Axis along) {
        record Anchor(int cell, double target, double weight) {}
        List<Anchor> anchors = new ArrayList<>();
        Axis down = method.down();
        PriorInformation known = method.known();
        for (SurfaceVelocity surface : known.holdTrend() ? List.<SurfaceVelocity>of() : method.surface()) {
            // Four columns hold a spline's value; a layered model has no others.
            int first = method.layered() ? 0 : (int) Math.floor(along.indexOf(surface.position())) - 1;
            for (int column = Math.max(0, first); column < Math.min(along.count(), first + 4); column++) {
                anchors.add(
                        new Anchor(column * down.count(), StrictMath.log(surface.velocity()), 1 / (2 * DIRECT_SPREAD)));
            }
        }
        Grid prior = known.prior();
        if (prior != null) {
            // Every cell takes its share, or the model could slip between the anchors.
            double spacing = PRIOR_SPACING * method.wavelength();
            double share = Math.min(1, down.step() / spacing)
                    * (method.layered() ? 1.0 / along.count() : Math.min(1, along.step() / spacing));
            double[] targets = Grid.of(along, down, prior::sample).values();
            for (int cell = 0; cell < targets.length; cell++) {
                anchors.add(new Anchor(cell, targets[cell], Math.sqrt(share) / known.priorSpread()));
            }
        }
        return new KnownVelocities(
                anchors.stream().mapToInt(Anchor::cell).toArray(),
                anchors.stream().mapToDouble(Anchor::target).toArray(),
                anchors.stream().mapToDouble(Anchor::weight).toArray());
    }

    /** W (target − model). */
    double[] shortfalls(double[] grid) {
        return Numbers.tabulate(cells.length, i -> weights[i] * (targets[i] - grid[cells[i]]));
    }

    double[] apply(double[] grid) {
        return Numbers.tabulate(cells.length, i -> weights[i] * grid[cells[i]]);
    }

    void addTranspose(double[] data, double[] grid) {
        for (int i = 0; i < cells.length; i++) {
            grid[cells[i]] += weights[i] * data[i];
        }
    }
}
