package beamvel.core.anisotropy;

import static beamvel.core.tuning.AnisotropyTuning.TIE_ERROR;
import static beamvel.core.tuning.AnisotropyTuning.TIE_WAVELENGTHS;
import static beamvel.core.tuning.AnisotropyTuning.WELL_BREADTH;

import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.inverse.LocalTerm;
import beamvel.core.inverse.Loss;
import beamvel.core.model.EarthState;
import beamvel.core.ray.Medium;
import beamvel.core.ray.Thomsen;
import java.util.Arrays;
import java.util.List;

/**
 * The times of wells as a function of δ alone, with the reflections' moveout held. Each layer of a model of NMO
 * velocity then keeps its time, and is truly thinner by √(1 + 2δ). δ is on the grid of that model.
 */
final class StretchTerm extends LocalTerm {
    private final Medium moveout;
    private final List<WellTerm.Observation> observations;

    StretchTerm(Medium moveout, List<WellTerm.Observation> observations) {
        super(Loss.student(WELL_BREADTH));
        this.moveout = moveout;
        this.observations = observations;
    }

    /** The model's own errors count too, and are largest over short intervals. */
    static StretchTerm of(Medium moveout, List<Well> wells, double wavelength) {
        List<Well> blocked = wells.stream()
                .map(well -> well.logged() ? well.blocked(TIE_WAVELENGTHS * wavelength) : well)
                .toList();
        return new StretchTerm(
                moveout,
                WellTerm.Observation.of(blocked, wavelength, 0).stream()
                        .map(each -> new WellTerm.Observation(
                                each.interval(), StrictMath.hypot(each.deviation(), TIE_ERROR)))
                        .toList());
    }

    @Override
    public Residuals at(EarthState earth) {
        Grid delta = earth.field(Thomsen.DELTA);
        double[] values = new double[observations.size()];
        double[][] byLayer = new double[values.length][delta.down().count()];
        for (int i = 0; i < values.length; i++) {
            Well.Interval interval = observations.get(i).interval();
            double weight = 1 / observations.get(i).deviation();
            double[] velocities = moveout.velocitiesAt(interval.position());
            double[] stretches = Arrays.stream(Medium.splineAt(delta, interval.position()))
                    .map(Thomsen::stretch)
                    .toArray();
            values[i] = timeTo(interval.base(), velocities, stretches, weight, byLayer[i])
                    + timeTo(interval.top(), velocities, stretches, -weight, byLayer[i])
                    - weight * interval.time();
        }
        return new ColumnResiduals(
                Thomsen.DELTA,
                observations,
                values,
                byLayer,
                delta.map(value -> 1).values());
    }

    /**
     * Returns {@code factor} times the one-way time to a true depth, and adds its derivatives by δ. What the layers
     * above lose in thickness is made up at the slowness of the layer in which the depth lies.
     */
    private double timeTo(double depth, double[] velocities, double[] stretches, double factor, double[] byDelta) {
        double thickness = moveout.squaredSlowness().down().step();
        double time = 0;
        double left = depth;
        int last = 0;
        for (; last < velocities.length - 1 && left > thickness / stretches[last]; last++) {
            left -= thickness / stretches[last];
            time += thickness / velocities[last];
        }
        double slowness = stretches[last] / velocities[last];
        for (int k = 0; k <= last; k++) {
            byDelta[k] +=
                    factor * slowness * (k < last ? thickness / stretches[k] : left) / Numbers.square(stretches[k]);
        }
        return factor * (time + left * slowness);
    }
}
