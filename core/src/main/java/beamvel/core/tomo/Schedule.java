package beamvel.core.tomo;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Knob;
import beamvel.core.Numbers;
import beamvel.core.model.Basis;
import beamvel.core.model.HorizonBasis;
import beamvel.core.model.SplineModel;
import beamvel.core.model.Structure;
import beamvel.core.model.TensorBasis;
import beamvel.core.model.Trend;
import beamvel.core.signal.DirectArrival;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** The model's scales, coarse to fine, and the stages that free them. */
final class Schedule {
    /** So many degrees of freedom that the prior is Gaussian. */
    private static final double GAUSSIAN = 1e3;

    private final BeamTomography method;
    private final List<BiFunction<Trend, Structure, List<Basis>>> scales = new ArrayList<>();
    private final List<Stage> stages = new ArrayList<>();

    Schedule(BeamTomography method) {
        this.method = method;
        Axis along = method.along();
        Axis down = method.down();
        double depth = down.last();
        double cable = 2 * method.line().farHalfOffset();
        int n = (int) Knob.of("n", 4);
        if (!method.holdTrend()) {
            scales.add((trend, structure) -> List.of(trendBasis(trend)));
            stage("trend", 0.08, false, 4);
            free(TensorBasis.layered(along, down, depth / 5, Knob.of("l1", 0.02), Knob.of("ltail", 3)));
            if (!method.layered()) {
                free(TensorBasis.splines(
                        along,
                        down,
                        Math.max(1.5 * cable, 32 * along.step()),
                        depth / 1.5,
                        Knob.of("x0", 0.04),
                        Knob.of("x0tail", 3)));
            }
            stage("regional", 0.06, true, 2);
            double[] positions = method.line().positions();
            scales.add((trend, structure) -> HorizonBasis.patches(
                    structure,
                    positions[0],
                    positions[positions.length - 1],
                    method.layered() ? Double.MAX_VALUE : 3 * cable));
        }
        if (!method.layered()) {
            double tail = Knob.of("xtail", 3);
            scales.add((trend, structure) -> List.of(
                    TensorBasis.splines(
                            along,
                            down,
                            Knob.of("k1", 12) * along.step(),
                            Knob.of("z1", 8) * along.step(),
                            Knob.of("x1", 0.005) * structure.looseness(),
                            tail),
                    TensorBasis.splines(
                            along,
                            down,
                            Knob.of("k2", 5) * along.step(),
                            Knob.of("z2", 4) * along.step(),
                            Knob.of("x2", 0.005) * structure.looseness(),
                            tail),
                    TensorBasis.splines(
                            along,
                            down,
                            Knob.of("k3", 2) * along.step(),
                            Knob.of("z3", 2) * along.step(),
                            Knob.of("x3", 0.005) * structure.looseness(),
                            tail)));
        }
        int m = (int) Knob.of("m", 2);
        stage("beds", Knob.of("b0", 0.08), true, m);
        stage("beds", 0.045, true, m);
        stage("beds", 0.025, true, m);
        stage("sharpen", 0.015, true, m + 1);
        stage("sharpen", 0.008, true, m + 1);
        stage("sharpen", 0.004, true, m + 1);
        stage("polish", 0, true, n);
    }

    List<Stage> stages() {
        return stages;
    }

    SplineModel model(Stage stage, Trend trend, Structure structure) {
        return new SplineModel(
                background(trend),
                scales.subList(0, stage.scales()).stream()
                        .flatMap(scale -> scale.apply(trend, structure).stream())
                        .toList());
    }

    Grid background(Trend trend) {
        double[] profile = Numbers.tabulate(
                method.down().count(),
                k -> StrictMath.log(trend.at(method.holdTrend() ? method.down().at(k) : 0)));
        return new Grid(
                method.along(),
                method.down(),
                Numbers.tabulate(method.along().count() * profile.length, i -> profile[i % profile.length]));
    }

    /** The direct arrival, where there is one, gives the velocity of the top layer. */
    Anchors anchors() {
        DirectArrival direct = method.stacking().design().conditioning().direct();
        if (!direct.present()
                || direct.velocity() < method.stacking().design().slowest()
                || method.holdTrend()
                || direct.coherence() < 0.8) {
            return Anchors.NONE;
        }
        int columns = method.along().count();
        return new Anchors(
                IntStream.range(0, columns)
                        .map(column -> column * method.down().count())
                        .toArray(),
                Numbers.tabulate(columns, i -> StrictMath.log(direct.velocity())),
                Numbers.tabulate(columns, i -> 1 / (Knob.of("direct", 0.005) * Math.sqrt(columns))));
    }

    /** A factor on the whole trend, and a power of its rise with depth. */
    private Basis trendBasis(Trend trend) {
        Axis down = method.down();
        Trend shape = trend.gradient() * down.last() > 0.2 * trend.surface()
                ? trend
                : new Trend(trend.surface(), 0.2 * trend.surface() / down.last(), 0);
        double[][] functions = {
            Numbers.tabulate(down.count(), k -> 1),
            Numbers.tabulate(
                    down.count(), k -> StrictMath.log(shape.at(down.at(k)) / shape.surface()) / rise(shape, down))
        };
        return TensorBasis.layered(
                method.along(), new DMatrixRMaj(functions), new double[] {0.3, Knob.of("gs", 0.3)}, GAUSSIAN);
    }

    static double rise(Trend trend, Axis down) {
        return StrictMath.log(trend.at(down.last()) / trend.surface());
    }

    private void free(Basis basis) {
        scales.add((trend, structure) -> List.of(basis));
    }

    private void stage(String name, double blur, boolean gaussNewton, int mostIterations) {
        stages.add(new Stage(name, scales.size(), blur, gaussNewton, mostIterations));
    }
}
