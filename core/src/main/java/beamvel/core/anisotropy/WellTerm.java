package beamvel.core.anisotropy;

import static beamvel.core.tuning.AnisotropyTuning.WELL_BREADTH;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.inverse.LocalTerm;
import beamvel.core.inverse.Loss;
import beamvel.core.model.EarthState;
import beamvel.core.ray.Medium;
import java.util.Arrays;
import java.util.List;

/** The times of wells as a data term. Each residual is the model's vertical time over an interval minus the well's. */
final class WellTerm extends LocalTerm {
    /** A measured time with its standard deviation. */
    record Observation(Well.Interval interval, double deviation) {
        /** One for each wavelength of depth, since closer ones share their errors. */
        static List<Observation> of(List<Well> wells, double wavelength, double relativeError) {
            return wells.stream()
                    .flatMap(well -> well.blocked(wavelength).measured().stream()
                            .map(each -> new Observation(
                                    each, well.deviation(each, wavelength) + relativeError * each.time())))
                    .toList();
        }
    }

    private final List<Observation> observations;

    WellTerm(List<Observation> observations) {
        super(Loss.student(WELL_BREADTH));
        this.observations = observations;
    }

    /** The spline is of squared slowness w, so a layer's time changes by Δz dw / 2√w, where dw = −2 w d(ln v) in each cell. */
    @Override
    public Residuals at(EarthState earth) {
        Axis down = earth.logVelocity().down();
        double[] values = new double[observations.size()];
        double[][] byLayer = new double[values.length][];
        Grid squared = earth.logVelocity().map(value -> StrictMath.exp(-2 * value));
        for (int i = 0; i < values.length; i++) {
            Well.Interval interval = observations.get(i).interval();
            double deviation = observations.get(i).deviation();
            double[] column = Medium.splineAt(squared, interval.position());
            double[] slownesses = Arrays.stream(column).map(Math::sqrt).toArray();
            double[] lengths = Numbers.tabulate(
                    column.length,
                    k -> Math.max(
                            0,
                            Math.min(interval.base(), down.at(k + 0.5)) - Math.max(interval.top(), down.at(k - 0.5))));
            values[i] = (Numbers.dot(lengths, slownesses) - interval.time()) / deviation;
            byLayer[i] = Numbers.tabulate(column.length, k -> -lengths[k] / (slownesses[k] * deviation));
        }
        return new ColumnResiduals(EarthState.LOG_VELOCITY, observations, values, byLayer, squared.values());
    }
}
