package beamvel.core.dso;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.model.Basis;
import beamvel.core.model.SplineModel;
import beamvel.core.model.TensorBasis;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The smooth models of one stage: its first model, plus splines from the size of the model down to the stage's knots.
 * A variable is a coefficient over its spread, and the spreads even out how strongly moveout answers to each.
 */
final class VelocitySpace {
    /** The first trial changes the log velocity by this much at most. */
    private static final double FIRST_CHANGE = 0.04;

    /** No trial changes it by more: beyond, the last reflectivities are no guide. */
    private static final double LARGEST_CHANGE = 0.25;

    /** Moveout sees the velocity along a whole ray, so it resolves less across than down. */
    private static final double LATERAL_STRETCH = 2;

    /** A layered spline touches every shot, so it gets a smaller spread than a local one. */
    private static final double LAYERED_SHARE = 0.5;

    /** Moveout weakens with depth, so the deepest splines get this much more spread than the shallowest. */
    private static final double DEEP_SPREAD = 7;

    private final SplineModel model;

    VelocitySpace(Grid background, double knots) {
        Axis along = background.along();
        Axis down = background.down();
        Map<String, Basis> bases = new LinkedHashMap<>();
        for (double spacing = knots; bases.isEmpty() || spacing < down.last(); spacing *= 2) {
            double spread = Math.sqrt(knots / spacing);
            bases.put(
                    "layers-" + spacing,
                    byDepth(
                            TensorBasis.layered(along, down, spacing, spread * LAYERED_SHARE, 1),
                            spacing / down.last()));
            if (along.count() > 1) {
                bases.put(
                        "lateral-" + spacing,
                        byDepth(
                                TensorBasis.splines(along, down, LATERAL_STRETCH * spacing, spacing, spread, 1),
                                spacing / down.last()));
            }
        }
        model = new SplineModel(background, bases);
    }

    private static Basis byDepth(TensorBasis basis, double share) {
        int count = basis.vertical().numRows;
        double[] spreads = Numbers.tabulate(basis.spreads().length, i -> {
            double depth = Numbers.clamp(0.5 + (i % count - (count - 1) / 2.0) * share, 0, 1);
            return basis.spreads()[i] * (1 + (DEEP_SPREAD - 1) * depth);
        });
        return new TensorBasis(basis.lateral(), basis.vertical(), spreads, basis.tail());
    }

    int size() {
        return model.size();
    }

    Grid logVelocity(double[] point) {
        return model.field(Numbers.times(model.spreads(), point));
    }

    /** The gradient by the variables, from that by the log velocity. */
    double[] project(Grid gradient) {
        return Numbers.times(model.spreads(), model.transpose(gradient.values()));
    }

    /** The change of the largest variable in the first trial along a gradient. */
    double firstChange(double[] gradient) {
        return FIRST_CHANGE * Numbers.maxAbs(gradient) / Math.max(Double.MIN_NORMAL, change(gradient));
    }

    boolean isTooFar(double[] from, double[] to) {
        return !(change(Numbers.plus(to, -1, from)) <= LARGEST_CHANGE);
    }

    private double change(double[] step) {
        return Numbers.maxAbs(model.apply(Numbers.times(model.spreads(), step)));
    }
}
