package beamvel.core.dso;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.core.Axis;
import beamvel.core.Checks;
import beamvel.core.Gather;
import beamvel.core.GatherSource;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.optim.LinearOperator;
import beamvel.core.wave.Wavelet;
import beamvel.core.work.PlainLoop;
import beamvel.core.work.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Three small shots of hyperbolic events that a velocity of 2000 m/s explains, from a start of 1800 m/s. */
class DsoTest {
    private static final Axis TIME = new Axis(120, 0, 0.008);
    private static final double[] EVENTS = {0.42, 0.55, 0.7};
    private static final List<ShotLayout> SHOTS = IntStream.range(0, 3)
            .mapToObj(shot -> new ShotLayout(
                    70 * shot,
                    8,
                    Numbers.tabulate(12, j -> 70 * shot + 60 + 50 * j),
                    Numbers.tabulate(12, j -> 10 + 0.2 * j),
                    new int[12]))
            .toList();

    private static GatherSource shots(double amplitude) {
        GatherSource shots = gathers(amplitude);
        return shots.withShots(shots::read);
    }

    private static GatherSource gathers(double amplitude) {
        Wavelet pulse = Wavelet.ricker(10);
        double[] samples = Floats.doubles(pulse.samples());
        return shot -> new Gather(
                TIME,
                new double[12],
                new double[12],
                Floats.rows(
                        12,
                        j -> Floats.of(Numbers.tabulate(
                                TIME.count(),
                                i -> amplitude
                                        * (1e-4
                                                + Arrays.stream(EVENTS)
                                                        .map(t0 -> Numbers.interpolate(
                                                                samples,
                                                                pulse.time()
                                                                        .indexOf(TIME.at(i)
                                                                                - Math.hypot(
                                                                                        t0,
                                                                                        SHOTS.get(shot)
                                                                                                        .offset(j)
                                                                                                / 2000))))
                                                        .sum())))));
    }

    private static DifferentialSemblance method(boolean layered, double amplitude) {
        OptionalDouble unset = OptionalDouble.empty();
        return DsoPlanner.plan(
                TIME,
                SHOTS,
                gathers(amplitude),
                new DsoOptions(
                        Wavelet.ricker(10),
                        (x, z) -> 1800,
                        layered,
                        OptionalDouble.of(16),
                        unset,
                        unset,
                        unset,
                        unset,
                        1,
                        1,
                        2));
    }

    /** The last band that updates the velocity, calibrated, with an uneven model. */
    private static final class Bench {
        final DifferentialSemblance method;
        final VelocitySpace space;
        final double[] point;
        final PlainLoop loop;
        final ShotCoupling coupling;
        final Sampling sampling;
        final DsoObjective objective;

        Bench(boolean layered) {
            method = method(layered, 1);
            DsoStage stage = method.stages().get(3);
            space = new VelocitySpace(method.start(), stage.knots());
            point = Checks.random(space.size(), 0.002, 1);
            loop = PlainLoop.over(new DsoSolver(method), PlainLoop.stack(method.stacking(), shots(1)));
            Sampling rough = Sampling.of(method, 3, method.start());
            coupling = new ShotCoupling(method, stage, rough);
            DsoObjective measuring = new DsoObjective(method, rough);
            sampling =
                    measuring.calibrated(loop.run(measuring.ask(ShotTask.MEASURE, method.start(), coupling.zeros())));
            objective = new DsoObjective(method, sampling);
        }

        InnerSolve solve(double[] at, float[][] guess) {
            return loop.run(objective.solve(space.logVelocity(at), coupling, guess));
        }

        double misfit(double[] at, float[][] reflectivity) {
            return DsoObjective.total(
                    loop.run(objective.ask(ShotTask.RESIDUAL, space.logVelocity(at), reflectivity)), 0);
        }

        double[] gradient(float[][] reflectivity) {
            Grid model = space.logVelocity(point);
            return space.project(
                    objective.gradient(loop.run(objective.ask(ShotTask.GRADIENT, model, reflectivity)), model));
        }
    }

    @Test
    void theWeightedModellingPassesTheDotProductTest() {
        Bench bench = new Bench(false);
        ShotTraces data = bench.method.stacking().condition(gathers(1).read(1));
        ShotBand band = new ShotBand(bench.method, SHOTS.get(1), data, bench.sampling);
        ShotOperator born =
                new ShotOperator(bench.method, 1, bench.sampling, bench.space.logVelocity(bench.point), band.signal());
        Checks.assertAdjoint(
                new LinearOperator() {
                    @Override
                    public double[] apply(double[] model) {
                        return Numbers.concatenate(Arrays.stream(band.weigh(born.model(Floats.of(model))))
                                .map(Floats::doubles)
                                .toList());
                    }

                    @Override
                    public double[] transpose(double[] traces) {
                        int length = traces.length / 12;
                        return Floats.doubles(born.migrate(band.spread(Floats.rows(
                                12, j -> Floats.of(Arrays.copyOfRange(traces, j * length, (j + 1) * length))))));
                    }
                },
                bench.coupling.zeros()[1].length,
                2,
                1e-5);
    }

    @Test
    void theGradientPassesTheTaylorTest() {
        for (boolean layered : new boolean[] {true, false}) {
            Bench bench = new Bench(layered);
            float[][] reflectivity =
                    bench.solve(bench.point, bench.coupling.zeros()).solution();
            double[] direction = Checks.random(bench.point.length, 1, 3);
            Checks.assertTaylor(
                    step -> bench.misfit(Numbers.plus(bench.point, step, direction), reflectivity),
                    Numbers.dot(bench.gradient(reflectivity), direction),
                    2e-3);
        }
    }

    /** The paper's formula holds only where the inner problem is solved exactly, so this bound is loose. */
    @Test
    void theGradientIsTheSlopeOfTheObjectiveWithItsInnerSolve() {
        Bench bench = new Bench(true);
        float[][] reflectivity =
                bench.solve(bench.point, bench.coupling.zeros()).solution();
        double[] gradient = bench.gradient(reflectivity);
        double step = 0.25 * bench.space.firstChange(gradient) / Numbers.maxAbs(gradient);
        double rise = bench.solve(Numbers.plus(bench.point, step, gradient), reflectivity)
                        .value()
                - bench.solve(Numbers.plus(bench.point, -step, gradient), reflectivity)
                        .value();
        assertEquals(1, rise / (2 * step * Numbers.dot(gradient, gradient)), 0.1);
    }

    @Test
    void theCouplingIsSymmetricAndThePreconditionerInvertsIt() {
        DifferentialSemblance method = method(true, 1);
        ShotCoupling coupling =
                new ShotCoupling(method, method.stages().get(2), Sampling.of(method, 2, method.start()));
        float[][] x = Floats.rows(3, s -> Floats.of(Checks.random(coupling.zeros()[s].length, 1, s)));
        float[][] y = Floats.rows(3, s -> Floats.of(Checks.random(x[s].length, 1, s + 3)));
        assertEquals(Floats.dot(coupling.apply(x), y), Floats.dot(x, coupling.apply(y)), 1e-6 * Floats.dot(x, x));
        float[][] back = coupling.precondition(Floats.plus(coupling.apply(x), ShotCoupling.MEAN_ILLUMINATION, x));
        for (int s = 0; s < x.length; s++) {
            assertArrayEquals(x[s], back[s], 1e-4f);
        }
    }

    private static double[] invert(double amplitude, double checkpointSeconds, List<Step<DsoState>> steps) {
        DifferentialSemblance method = method(true, amplitude);
        DsoSolver solver = new DsoSolver(method, checkpointSeconds);
        return PlainLoop.over(solver, PlainLoop.stack(method.stacking(), shots(amplitude)))
                .solve(solver, steps::add)
                .logVelocity(method)
                .values();
    }

    @Test
    void checkpointsInsideAPassAndTheUnitOfAmplitudeChangeNothing() {
        List<Step<DsoState>> steps = new ArrayList<>();
        List<Step<DsoState>> few = new ArrayList<>();
        double[] seldom = invert(1, 1e6, few);
        assertArrayEquals(seldom, invert(0x1p-40, 1e-9, steps));
        assertEquals(
                few.stream().map(step -> step.phase() + step.objective()).toList(),
                steps.stream()
                        .filter(step -> !step.pause())
                        .map(step -> step.phase() + step.objective())
                        .toList());
        assertTrue(steps.stream()
                .anyMatch(step -> step.state().task() == ShotTask.PRODUCT
                        && step.state().done().size() == 2));
        assertEquals(2000, Math.exp(seldom[5]), 100);
    }
}
