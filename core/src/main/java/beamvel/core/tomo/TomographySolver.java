package beamvel.core.tomo;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Knob;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.beam.BeamPanel;
import beamvel.core.model.Structure;
import beamvel.core.model.Trend;
import beamvel.core.optim.PolakRibiere;
import beamvel.core.optim.QuadraticFitSearch;
import beamvel.core.work.Plan;
import beamvel.core.work.Solver;
import beamvel.core.work.Step;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs the stages of the tomography, one iteration at a time. */
public final class TomographySolver implements Solver<BeamPanel, BeamBlock, TomographyState> {
    /** Enough work to outweigh a message, and enough units to share a line among many cores. */
    private static final int PANELS_PER_UNIT = 8;

    /** A stage ends when an iteration lowers the objective by less than this share. */
    private static final double CONVERGED = Knob.of("conv", 1e-3);

    private final BeamTomography method;
    private final Schedule schedule;
    private final int[] firstColumns;
    private final int[] widths;

    public TomographySolver(BeamTomography method) {
        this.method = method;
        schedule = new Schedule(method);
        firstColumns = new int[unitCount()];
        widths = new int[unitCount()];
        Axis along = method.along();
        double reach = rayReach(method.line(), method.down()) + 2 * along.step();
        for (int unit = 0; unit < widths.length; unit++) {
            int[] panels = panelsOf(unit);
            firstColumns[unit] = along.nearest(method.stacking().midpointOf(panels[0]) - reach);
            widths[unit] = along.nearest(method.stacking().midpointOf(panels[panels.length - 1]) + reach)
                    - firstColumns[unit]
                    + 1;
        }
    }

    /** How far from its midpoint a ray goes: to the end of the cable, or up-dip to a deep reflector. */
    static double rayReach(Line line, Axis down) {
        return Math.max(line.farHalfOffset() + 0.1 * down.last(), 0.45 * down.last());
    }

    @Override
    public Class<TomographyState> stateType() {
        return TomographyState.class;
    }

    @Override
    public int unitCount() {
        return (method.stacking().panelCount() + PANELS_PER_UNIT - 1) / PANELS_PER_UNIT;
    }

    @Override
    public int[] panelsOf(int unit) {
        long panels = method.stacking().panelCount();
        return IntStream.range((int) (unit * panels / unitCount()), (int) ((unit + 1) * panels / unitCount()))
                .toArray();
    }

    @Override
    public BeamBlock open(int unit, List<BeamPanel> panels) {
        return new BeamBlock(panels.stream()
                .flatMap(panel -> BeamWeights.weigh(
                        panel.beams(),
                        method.stacking().design().frequency(),
                        Math.max(Knob.of("most", 60), 3000.0 / method.stacking().panelCount()))
                        .stream())
                .toList());
    }

    @Override
    public long bytesOf(BeamBlock block) {
        // Two rays cross half the layers on average, and touch about five cells in each.
        return block.beams.size() * (300 + 24L * method.down().count());
    }

    @Override
    public Plan<Step<TomographyState>> begin() {
        Trend given = method.start();
        Plan<Trend> start = given != null
                ? Plan.done(given)
                : Plan.ask(new SpectrumPass(method.line().time().last()))
                        .map(spectrum ->
                                spectrum.bestTrend(method.stacking().design().slowest(), method.rough()));
        return start.then(trend -> {
            Focus focus = new Focus(1, schedule.stages().get(0).blur(), 1);
            Grid background = schedule.model(
                            schedule.stages().get(0), trend, Structure.unknown(method.along(), method.down()))
                    .logVelocity(
                            method.holdTrend()
                                    ? new double[9999]
                                    : new double[] {0, Schedule.rise(trend, method.down())});
            return Plan.ask(new MisfitPass(trial(background, focus), new double[0]))
                    .map(misfit -> new Step<>(
                            new TomographyState(
                                    0,
                                    0,
                                    trend,
                                    method.holdTrend()
                                            ? new double[0]
                                            : new double[] {0, Math.max(0, Schedule.rise(trend, method.down()))},
                                    Structure.unknown(method.along(), method.down()),
                                    focus,
                                    null,
                                    misfit.value(),
                                    background,
                                    null),
                            "start",
                            misfit.value(),
                            false,
                            false));
        });
    }

    @Override
    public Plan<Step<TomographyState>> advance(TomographyState state) {
        return (state.iteration() == 0 ? openStage(state) : Plan.done(state)).then(this::iterate);
    }

    /** What the beams show in a state's model. */
    public Plan<Image> image(TomographyState state) {
        return Plan.ask(new ImagePass(trial(state.logVelocity(), state.focus())));
    }

    /** Measures the residuals and the beds in the current model, and frees the stage's scales. */
    private Plan<TomographyState> openStage(TomographyState state) {
        Stage stage = schedule.stages().get(state.stage());
        return image(state).then(image -> {
            Focus focus = new Focus(
                    Numbers.clamp(image.residualScale(), Knob.of("smin", 0.3), Knob.of("smax", 1)),
                    stage.blur(),
                    StrictMath.pow(
                            Math.min(1, Math.max(0.05, image.agreement() / image.weight() / 0.9)),
                            stage.blur() < 0.03 ? Knob.of("trust", 4) : 0));
            Structure structure = image.structure(
                    method.wavelength(),
                    method.layered(),
                    state.stage() == 0 || stage.blur() > Knob.of("cblur", 0.021)
                            ? state.structure().contrast()
                            : Math.max(
                                    Knob.of("jmin", 0.003),
                                    schedule.model(
                                                    schedule.stages().get(state.stage() - 1),
                                                    state.trend(),
                                                    state.structure())
                                            .contrast(state.coefficients())
                                            .orElse(state.structure().contrast())),
                    Math.min(Knob.of("loose", 3), 1 + stage.blur() * Knob.of("lrate", 100)));
            Posterior posterior = posterior(stage, state.trend(), structure, focus);
            double[] coefficients =
                    Arrays.copyOf(state.coefficients(), posterior.model().size());
            double[] whitened = Numbers.tabulate(
                    coefficients.length,
                    i -> coefficients[i] / posterior.model().spreads()[i]);
            return posterior
                    .whitened()
                    .evaluate(whitened)
                    .map(at -> new TomographyState(
                            state.stage(),
                            0,
                            state.trend(),
                            coefficients,
                            structure,
                            focus,
                            stage.gaussNewton() ? null : PolakRibiere.start(at, 0.1),
                            at.value(),
                            state.logVelocity(),
                            null));
        });
    }

    private Plan<Step<TomographyState>> iterate(TomographyState state) {
        Stage stage = schedule.stages().get(state.stage());
        Posterior posterior = posterior(stage, state.trend(), state.structure(), state.focus());
        PolakRibiere.State search = state.search();
        if (search == null) {
            return GaussNewton.iterate(posterior, state.coefficients())
                    .then(result -> conclude(state, posterior, result.coefficients(), result.value(), null));
        }
        return PolakRibiere.iterate(search, posterior.whitened(), new QuadraticFitSearch())
                .then(next -> conclude(
                        state,
                        posterior,
                        Numbers.times(posterior.model().spreads(), next.at().point()),
                        next.at().value(),
                        next));
    }

    private Plan<Step<TomographyState>> conclude(
            TomographyState before,
            Posterior posterior,
            double[] coefficients,
            double objective,
            PolakRibiere.@Nullable State search) {
        Stage stage = schedule.stages().get(before.stage());
        boolean stageEnds = before.iteration() + 1 >= stage.mostIterations()
                || before.objective() - objective <= CONVERGED * objective;
        Grid logVelocity = posterior.model().logVelocity(coefficients);
        Function<@Nullable Image, Step<TomographyState>> step = image -> new Step<>(
                new TomographyState(
                        before.stage() + (stageEnds ? 1 : 0),
                        stageEnds ? 0 : before.iteration() + 1,
                        before.trend(),
                        coefficients,
                        before.structure(),
                        before.focus(),
                        stageEnds ? null : search,
                        objective,
                        logVelocity,
                        image),
                stage.name(),
                objective,
                true,
                image != null);
        return stageEnds && before.stage() == schedule.stages().size() - 1
                ? Plan.ask(new ImagePass(trial(logVelocity, before.focus()))).map(step)
                : Plan.done(step.apply(null));
    }

    Posterior posterior(Stage stage, Trend trend, Structure structure, Focus focus) {
        return new Posterior(schedule.model(stage, trend, structure), schedule.anchors(), grid -> trial(grid, focus));
    }

    private Trial trial(Grid logVelocity, Focus focus) {
        return new Trial(logVelocity, focus, firstColumns, widths);
    }
}
