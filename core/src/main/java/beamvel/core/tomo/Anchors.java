package beamvel.core.tomo;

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
record Anchors(int[] cells, double[] targets, double[] weights) {
    /** How well the direct arrival of one gather gives the velocity of the top layer there. */
    private static final double DIRECT_SPREAD = 0.007;

    /** A prior model's errors are taken to be independent this many wavelengths apart. */
    private static final double PRIOR_SPACING = 2;

    /** The direct arrival and the user's prior model, on the given columns. */
    static Anchors of(BeamTomography method, Axis along) {
        record Anchor(int cell, double target, double weight) {}
        List<Anchor> anchors = new ArrayList<>();
        Axis down = method.down();
        Knowledge knowledge = method.knowledge();
        for (SurfaceVelocity surface : knowledge.holdTrend() ? List.<SurfaceVelocity>of() : method.surface()) {
            // Four columns hold a spline's value; a layered model has no others.
            int first = method.layered() ? 0 : (int) Math.floor(along.indexOf(surface.position())) - 1;
            for (int column = Math.max(0, first); column < Math.min(along.count(), first + 4); column++) {
                anchors.add(
                        new Anchor(column * down.count(), StrictMath.log(surface.velocity()), 1 / (2 * DIRECT_SPREAD)));
            }
        }
        Grid prior = knowledge.prior();
        if (prior != null) {
            // Every cell takes its share, or the model could slip between the anchors.
            double spacing = PRIOR_SPACING * method.wavelength();
            double share = Math.min(1, down.step() / spacing)
                    * (method.layered() ? 1.0 / along.count() : Math.min(1, along.step() / spacing));
            double[] targets = Grid.of(along, down, prior::sample).values();
            for (int cell = 0; cell < targets.length; cell++) {
                anchors.add(new Anchor(cell, targets[cell], Math.sqrt(share) / knowledge.priorSpread()));
            }
        }
        return new Anchors(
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
