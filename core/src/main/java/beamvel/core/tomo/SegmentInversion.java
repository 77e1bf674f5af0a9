package beamvel.core.tomo;

import static beamvel.core.tuning.PriorTuning.FIRST_CONTRAST;
import static beamvel.core.tuning.PriorTuning.LEAST_CONTRAST;
import static beamvel.core.tuning.SolverTuning.CONVERGED;
import static beamvel.core.tuning.SolverTuning.FIRST_CHANGE;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.model.SplineModel;
import beamvel.core.optim.PolakRibiere;
import beamvel.core.optim.QuadraticFitSearch;
import beamvel.core.ray.RunGrid;
import beamvel.core.work.Plan;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The stages of the tomography on one segment, an iteration at a time. Its passes run over {@link BeamGroup}s. */
final class SegmentInversion {
    /** A user's start is first scaled by the best of these factors, given as logarithms. */
    private static final Axis START_FACTORS = new Axis(17, -0.4, 0.05);

    private final BeamTomography method;
    private final Axis along;
    private final List<Phase> stages;
    private final KnownVelocities anchors;

    /** With no more weight of beams than this, the prior alone would shape the model, so the start is kept. */
    private final double leastWeight;

    private final List<Axis> windows;

    SegmentInversion(BeamTomography method, Segment segment) {
        this.method = method;
        along = segment.along();
        stages = Phase.schedule(method.known(), method.optimisation());
        anchors = KnownVelocities.of(method, along);
        leastWeight = method.hasUsersPicks() ? 0 : 0.1 * segment.panels().count();
        windows = segment.blocks().stream()
                .map(panels -> Segment.columnsFor(method, along, panels))
                .toList();
    }

    boolean isFinished(SegmentState state) {
        return state.stage() == stages.size();
    }

    /** The name of the stage that made a state. */
    String stageName(SegmentState state) {
        return state.setting() == null
                ? "start"
                : stages.get(state.setting().stage()).name();
    }

    Grid logVelocity(SegmentState state) {
        PhaseSetting setting = state.setting();
        return setting == null ? scales(state).start() : model(state, setting).logVelocity(state.coefficients());
    }

    Plan<SegmentState> begin() {
        return Plan.ask(new SpectrumPass(method.line().time().last())).then(spectrum -> {
            Background background =
                    spectrum.background(method.stacking().design().slowest(), method.rough(), method.wavelength());
            VelocityPrior scales = new VelocityPrior(method, along, background);
            TrialModel start =
                    trial(scales.start(), LobeLoss.blurred(stages.get(0).blur()));
            return Plan.ask(new IlluminationPass(start))
                    .then(image -> Plan.ask(new MisfitPass(start, RunGrid.EMPTY))
                            .map(misfit -> new SegmentState(
                                    image.weight() > leastWeight ? 0 : stages.size(),
                                    0,
                                    background,
                                    null,
                                    scales.startCoefficients(),
                                    null,
                                    misfit.value(),
                                    appraise(image))));
        });
    }

    Plan<SegmentState> advance(SegmentState state) {
        if (isFinished(state)) {
            return Plan.done(state);
        }
        return (state.iteration() == 0 ? scaleStart(state).then(this::openStage) : Plan.done(state))
                .then(this::iterate);
    }

    /** A start that is wrong by a fifth is beyond the reach of any lobe, so the first search is a scan. */
    private Plan<SegmentState> scaleStart(SegmentState state) {
        if (state.setting() != null
                || !method.known().hasStart()
                || method.known().holdTrend()) {
            return Plan.done(state);
        }
        Grid start = logVelocity(state);
        LobeLoss lobes = LobeLoss.blurred(stages.get(0).blur());
        return Plan.repeat(
                        new double[0],
                        misfits -> misfits.length < START_FACTORS.count(),
                        misfits -> Plan.ask(new MisfitPass(
                                        trial(
                                                scales(state)
                                                        .flooded(start.map(
                                                                value -> value + START_FACTORS.at(misfits.length))),
                                                lobes),
                                        RunGrid.EMPTY))
                                .map(misfit -> Numbers.concatenate(List.of(misfits, new double[] {misfit.value()}))))
                .map(misfits -> {
                    int best = IntStream.range(0, misfits.length)
                            .reduce(misfits.length / 2, (a, b) -> misfits[b] < misfits[a] ? b : a);
                    double[] coefficients = state.coefficients().clone();
                    coefficients[0] += START_FACTORS.at(best);
                    return new SegmentState(
                            0, 0, state.background(), null, coefficients, null, misfits[best], state.appraisal());
                });
    }

    /** Measures the residuals and the beds in the current model, and frees the stage's scales. */
    private Plan<SegmentState> openStage(SegmentState state) {
        Phase stage = stages.get(state.stage());
        PhaseSetting before = state.setting();
        double contrast = before == null || !stage.measuresContrast()
                ? FIRST_CONTRAST
                : Math.max(LEAST_CONTRAST, model(state, before).contrast(state.coefficients()));
        return Plan.ask(new IlluminationPass(
                        trial(logVelocity(state), before == null ? LobeLoss.blurred(stage.blur()) : before.lobes())))
                .then(image -> {
                    // Conjugate gradients are too slow to move the steps after reflectors that are imaged anew.
                    PhaseSetting setting = new PhaseSetting(
                            state.stage(),
                            !stage.gaussNewton() && before != null && stage.measuresContrast()
                                    ? before.structure()
                                    : image.structure(method.wavelength(), method.layered(), contrast),
                            LobeLoss.of(image, stage.blur()),
                            before == null
                                    ? 0
                                    : Math.max(
                                            before.roughness(),
                                            scales(state).roughness(stages.get(before.stage()), state.coefficients())));
                    Posterior posterior = posterior(state, setting);
                    double[] spreads = posterior.model().spreads();
                    double[] coefficients = Arrays.copyOf(state.coefficients(), spreads.length);
                    return posterior
                            .whitened()
                            .evaluate(Numbers.tabulate(spreads.length, i -> coefficients[i] / spreads[i]))
                            .map(at -> new SegmentState(
                                    state.stage(),
                                    0,
                                    state.background(),
                                    setting,
                                    coefficients,
                                    stage.gaussNewton() ? null : PolakRibiere.start(at, FIRST_CHANGE),
                                    at.value(),
                                    appraise(image)));
                });
    }

    private Plan<SegmentState> iterate(SegmentState state) {
        Posterior posterior = posterior(state, Objects.requireNonNull(state.setting()));
        PolakRibiere.State search = state.search();
        if (search == null) {
            return GaussNewton.iterate(posterior, method.optimisation(), state.coefficients())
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

    private Plan<SegmentState> conclude(
            SegmentState before,
            Posterior posterior,
            double[] coefficients,
            double objective,
            PolakRibiere.@Nullable State search) {
        Phase stage = stages.get(before.stage());
        // Conjugate gradients creep before they leap, so a small gain tells nothing.
        boolean converged = search == null ? before.objective() - objective <= CONVERGED * objective : search.stalled();
        if (!converged && before.iteration() + 1 < stage.mostIterations()) {
            return Plan.done(new SegmentState(
                    before.stage(),
                    before.iteration() + 1,
                    before.background(),
                    before.setting(),
                    coefficients,
                    search,
                    objective,
                    before.appraisal()));
        }
        Plan<Appraisal> appraisal = before.stage() + 1 < stages.size()
                ? Plan.done(before.appraisal())
                : Plan.ask(new IlluminationPass(posterior.trial(coefficients))).map(this::appraise);
        return appraisal.map(latest -> new SegmentState(
                before.stage() + 1, 0, before.background(), before.setting(), coefficients, null, objective, latest));
    }

    private Appraisal appraise(Illumination image) {
        return image.appraisal(
                method.wavelength(),
                method.layered(),
                method.stacking().panelCount(),
                method.stacking().panelSpacing());
    }

    private Posterior posterior(SegmentState state, PhaseSetting setting) {
        return new Posterior(model(state, setting), anchors, grid -> trial(grid, setting.lobes()));
    }

    private SplineModel model(SegmentState state, PhaseSetting setting) {
        return scales(state).model(stages.get(setting.stage()), setting.structure(), setting.roughness());
    }

    private VelocityPrior scales(SegmentState state) {
        return new VelocityPrior(method, along, state.background());
    }

    private TrialModel trial(Grid logVelocity, LobeLoss lobes) {
        return TrialModel.of(logVelocity, lobes, windows);
    }
}
