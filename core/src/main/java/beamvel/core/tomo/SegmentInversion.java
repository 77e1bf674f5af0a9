package beamvel.core.tomo;

import static beamvel.core.tuning.PriorTuning.FIRST_CONTRAST;
import static beamvel.core.tuning.PriorTuning.LEAST_CONTRAST;
import static beamvel.core.tuning.SolverTuning.CONVERGED;
import static beamvel.core.tuning.SolverTuning.FIRST_CHANGE;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.inverse.GaussNewton;
import beamvel.core.inverse.Posterior;
import beamvel.core.model.EarthModel;
import beamvel.core.model.EarthState;
import beamvel.core.model.Field;
import beamvel.core.model.Structure;
import beamvel.core.optim.PolakRibiere;
import beamvel.core.optim.QuadraticFitSearch;
import beamvel.core.work.Plan;
import beamvel.core.work.Span;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The phases of the tomography on one segment, an iteration at a time. Its passes run over {@link BeamGroup}s. */
final class SegmentInversion {
    /** A user's start is first scaled by the best of these factors, given as logarithms. */
    private static final Axis START_FACTORS = new Axis(17, -0.4, 0.05);

    private final BeamTomography method;
    private final Span panels;
    private final SegmentProblem problem;
    private final List<Phase> phases;

    SegmentInversion(BeamTomography method, Segment segment) {
        this.method = method;
        panels = segment.panels();
        problem = new SegmentProblem(method, segment);
        phases = problem.phases;
    }

    boolean isFinished(SegmentState state) {
        return state.phase() == phases.size();
    }

    /** The name of the phase that made a state. */
    String phaseName(SegmentState state) {
        return state.setting() == null ? "start" : state.setting().name();
    }

    List<Field> sections(SegmentState state) {
        return problem.sections(state);
    }

    Plan<SegmentState> begin() {
        // With no more weight of beams than this, the prior alone would shape the model, so the start is kept.
        double leastWeight = method.hasGivenPicks() ? 0 : 0.1 * panels.count();
        return Plan.ask(new SpectrumPass(method.line().time().last())).then(spectrum -> {
            Background background = spectrum.background(
                            method.beams().design().slowest(), method.rough(), method.wavelength())
                    .lowered(
                            method.surface().along().count() > 1
                                    ? Numbers.median(method.surface().receiverDepths())
                                    : 0);
            VelocityPrior prior = problem.prior(background);
            Grid start = prior.start();
            return illuminate(List.of(new Field(EarthState.LOG_VELOCITY, start)), firstLobes())
                    .then(lit -> problem.beams(firstLobes())
                            .loss(start)
                            .map(misfit -> new SegmentState(
                                    panels,
                                    lit.weight() > leastWeight ? 0 : phases.size(),
                                    0,
                                    background,
                                    null,
                                    prior.startCoefficients(0),
                                    null,
                                    misfit,
                                    appraise(lit))));
        });
    }

    Plan<SegmentState> advance(SegmentState state) {
        if (isFinished(state)) {
            return Plan.done(state);
        }
        return (state.iteration() == 0 ? scaleStart(state).then(this::openPhase) : Plan.done(state))
                .then(this::iterate);
    }

    /** A start that is wrong by a fifth is beyond the reach of any lobe, so the first search is a scan. */
    private Plan<SegmentState> scaleStart(SegmentState state) {
        if (state.setting() != null
                || !method.known().hasStart()
                || method.known().holdTrend()) {
            return Plan.done(state);
        }
        VelocityPrior prior = problem.prior(state.background());
        Grid start = prior.start();
        return Plan.each(
                        START_FACTORS.count(),
                        i -> problem.beams(firstLobes())
                                .loss(prior.constrained(start.map(value -> value + START_FACTORS.at(i)))))
                .map(misfits -> {
                    int best = IntStream.range(0, misfits.size())
                            .reduce(misfits.size() / 2, (a, b) -> misfits.get(b) < misfits.get(a) ? b : a);
                    return new SegmentState(
                            panels,
                            0,
                            0,
                            state.background(),
                            null,
                            prior.startCoefficients(START_FACTORS.at(best)),
                            null,
                            misfits.get(best),
                            state.appraisal());
                });
    }

    /** Measures the residuals and the beds in the current model, and frees the phase's scales. */
    private Plan<SegmentState> openPhase(SegmentState state) {
        Phase phase = phases.get(state.phase());
        PhaseSetting before = state.setting();

        return illuminate(problem.fields(state), before == null ? LobeLoss.blurred(phase.blur()) : before.lobes())
                .then(lit -> {
                    PhaseSetting setting = new PhaseSetting(
                            state.phase(),
                            phase.name(),
                            method.part(ShortSpread.class).isPresent()
                                    ? ShortSpread.planar(structure(state, lit), method.line())
                                    : structure(state, lit),
                            LobeLoss.of(lit, effective(state, lit).blur()),
                            before == null ? 0 : Math.max(before.roughness(), VelocityPrior.roughness(state)));
                    Posterior posterior = posterior(state, setting);
                    double[] spreads = posterior.model().spreads();
                    double[] coefficients = posterior.model().extend(state.coefficients());
                    return posterior
                            .whitened()
                            .evaluate(Numbers.tabulate(spreads.length, i -> coefficients[i] / spreads[i]))
                            .map(at -> new SegmentState(
                                    panels,
                                    state.phase(),
                                    0,
                                    state.background(),
                                    setting,
                                    posterior.model().label(coefficients),
                                    phase.gaussNewton() ? null : PolakRibiere.start(at, FIRST_CHANGE),
                                    at.value(),
                                    appraise(lit)));
                });
    }

    /** The next phase, no sharper than the parts allow. */
    private Phase effective(SegmentState state, Illumination lit) {
        return phases.get(state.phase())
                .blurredAtLeast(method.parts().stream()
                        .mapToDouble(part -> part.leastBlur(lit.agreement()))
                        .max()
                        .orElse(0));
    }

    private Structure structure(SegmentState state, Illumination lit) {
        Phase phase = effective(state, lit);
        PhaseSetting before = state.setting();
        if (before == null || !phase.measuresContrast()) {
            return lit.structure(method.wavelength(), method.layered(), FIRST_CONTRAST);
        }
        // Conjugate gradients are too slow to move the steps after reflectors that are imaged anew.
        if (!phase.gaussNewton()) {
            return before.structure();
        }
        EarthModel model = problem.model(state.background(), before);
        return lit.structure(
                method.wavelength(),
                method.layered(),
                Math.max(LEAST_CONTRAST, model.contrast(model.read(state.coefficients()))));
    }

    private Plan<SegmentState> iterate(SegmentState state) {
        Posterior posterior = posterior(state, Objects.requireNonNull(state.setting()));
        double[] coefficients = posterior.model().read(state.coefficients());
        PolakRibiere.State search = state.search();
        if (search == null) {
            return GaussNewton.iterate(posterior, method.optimisation().linearisedSearch(), coefficients)
                    .then(result -> conclude(state, posterior.model(), result.coefficients(), result.value(), null));
        }
        return PolakRibiere.iterate(search, posterior.whitened(), new QuadraticFitSearch())
                .then(next -> conclude(
                        state,
                        posterior.model(),
                        Numbers.times(posterior.model().spreads(), next.at().point()),
                        next.at().value(),
                        next));
    }

    private Plan<SegmentState> conclude(
            SegmentState before,
            EarthModel model,
            double[] coefficients,
            double objective,
            PolakRibiere.@Nullable State search) {
        PhaseSetting setting = Objects.requireNonNull(before.setting());
        // Conjugate gradients creep before they leap, so a small gain tells nothing.
        boolean converged = search == null ? before.objective() - objective <= CONVERGED * objective : search.stalled();
        if (!converged && before.iteration() + 1 < phases.get(before.phase()).mostIterations()) {
            return Plan.done(new SegmentState(
                    panels,
                    before.phase(),
                    before.iteration() + 1,
                    before.background(),
                    setting,
                    model.label(coefficients),
                    search,
                    objective,
                    before.appraisal()));
        }
        Plan<Appraisal> appraisal = before.phase() + 1 < phases.size()
                ? Plan.done(before.appraisal())
                : illuminate(model.at(coefficients).fields(), setting.lobes()).map(this::appraise);
        return appraisal.map(latest -> new SegmentState(
                panels,
                before.phase() + 1,
                0,
                before.background(),
                setting,
                model.label(coefficients),
                null,
                objective,
                latest));
    }

    private Plan<Illumination> illuminate(List<Field> fields, LobeLoss lobes) {
        return Plan.ask(new IlluminationPass(problem.beams(lobes).trial(fields)));
    }

    private Appraisal appraise(Illumination lit) {
        return lit.appraisal(
                method.wavelength(),
                method.layered(),
                method.beams().panelCount(),
                method.beams().panelSpacing());
    }

    private LobeLoss firstLobes() {
        return LobeLoss.blurred(phases.get(0).blur());
    }

    private Posterior posterior(SegmentState state, PhaseSetting setting) {
        return problem.posterior(
                state.background(), setting, method.optimisation().curvature());
    }
}
