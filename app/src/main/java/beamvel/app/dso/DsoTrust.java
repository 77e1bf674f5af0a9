package beamvel.app.dso;

import beamvel.app.job.Findings;
import beamvel.app.job.RunView;
import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.Warning;
import beamvel.core.dso.DifferentialSemblance;
import beamvel.core.dso.DsoState;
import beamvel.core.dso.Reflectivities;
import beamvel.core.dso.ShotLayout;
import beamvel.core.trust.ErrorBars;
import beamvel.core.trust.Verdict;
import beamvel.core.tuning.AppraisalTuning;
import beamvel.core.tuning.TrustTuning;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The error bars and the verdict of DSO. To invert again would take too long, so they come from what the run has left: its
 * data residual, its coverage, and how far the higher frequencies moved the model.
 */
final class DsoTrust {
    /** Above this, more than half of the data's energy is unexplained. */
    private static final double POOR_FIT = 0.7;

    /** Shots that span less of a spread cross too few rays: lateral change then trades off against the trend. */
    private static final double LEAST_SPAN = 2 / 3.0;

    /** The cells of the error bars, across and down. */
    private static final int COLUMNS = 200;

    private static final int ROWS = 48;

    /** The last model is compared with the one at this share of the iterations. */
    private static final double EARLIER = 0.6;

    private final RunView<DifferentialSemblance> run;
    private final DifferentialSemblance method;
    private final DsoState state;
    private final DsoResult result;

    DsoTrust(RunView<DifferentialSemblance> run) {
        this.run = run;
        method = run.method();
        state = run.state(run.lastIteration(), DsoState.class);
        result = new DsoResult(run);
    }

    /**
     * The error bars with what they are made from.
     *
     * @param judged from 0 to 1: the cells that the verdict speaks of
     * @param drift how far the model still moved late in the run, in per cent
     */
    record Measured(ErrorBars bars, Grid judged, Grid drift) {}

    /** Empty until the last images are made. */
    Optional<Measured> measure() {
        return state.fits().size() < 2
                ? Optional.empty()
                : Reflectivities.of(method, state).map(this::measure);
    }

    private Measured measure(Reflectivities images) {
        Line line = run.survey().line();
        Axis depth = result.depth();
        Axis along = Axis.covering(
                line.positions()[0],
                line.positions()[0] + line.length(),
                Math.max(line.spacing(), line.length() / COLUMNS));
        Axis down = new Axis(ROWS, 0, depth.last() / (ROWS - 1));
        Grid coverage = new Grid(
                along,
                depth,
                Numbers.concatenate(IntStream.range(0, along.count())
                        .mapToObj(i -> images.coverage(along.at(i)))
                        .toList()));
        Grid covered = Grid.of(along, down, (x, z) -> Numbers.ramp(coverage.sample(x, z), 0, AppraisalTuning.COVERED));
        Grid last = state.logVelocity(method);
        Grid earlier =
                run.state((int) (EARLIER * run.lastIteration()), DsoState.class).logVelocity(method);
        Grid drift = Grid.of(along, down, (x, z) -> Numbers.square(100 * (last.sample(x, z) - earlier.sample(x, z))))
                .smoothed(method.spread() / 5, depth.last() / 15)
                .map(Math::sqrt);
        Grid random = drift.with(Numbers.tabulate(
                drift.values().length,
                i -> Numbers.square(drift.values()[i])
                        + Numbers.square(TrustTuning.DSO_UNIMAGED_SIGMA * Numbers.square(1 - covered.values()[i]))
                        + Numbers.square(TrustTuning.DSO_LEAST_SIGMA)
                        + Numbers.square(TrustTuning.DSO_RESIDUAL_FACTOR * residual())));
        double unproven = (shortSpan().isPresent() ? Numbers.square(TrustTuning.DSO_SHORT_SPAN_SIGMA) : 0)
                + (hasFailed() || atBounds().isPresent() ? Numbers.square(TrustTuning.DSO_LOST_SIGMA) : 0);
        return new Measured(
                ErrorBars.of(random, drift.map(value -> unproven), run.ground()),
                covered.map(share -> Numbers.square(share * share)),
                drift);
    }

    Verdict verdict() {
        Optional<Measured> measured =
                measure().filter(found -> Numbers.maxAbs(found.judged().values()) > 0);
        List<Warning> doubts = Stream.of(Findings.unconverged(run), shortSpan(), poorFit(), atBounds())
                .flatMap(Optional::stream)
                .toList();
        Verdict verdict = measured.map(found -> judge(found, doubts.isEmpty()))
                .orElseGet(() -> Verdict.unchecked("The error bars come last."));
        for (Warning doubt : doubts) {
            verdict = verdict.with(Verdict.Grade.DOUBTFUL, doubt);
        }
        return verdict.contradictedBy(run.survey().contradictions());
    }

    private Verdict judge(Measured found, boolean needsCause) {
        Verdict.Grade grade = Verdict.Grade.of(ErrorBars.rms(found.bars().velocity(), found.judged()));
        Warning cause = new Warning(
                Text.format(
                        "The late iterations still moved the model by %.1f %%, and the data residual is %.0f %%.",
                        ErrorBars.rms(found.drift(), found.judged()), 100 * residual()),
                "Raise dso.iterations, or start from a beam model with start.file; check the source, and mute the direct wave.");
        return new Verdict(
                grade,
                found.bars().describe(found.judged()),
                needsCause && grade != Verdict.Grade.TRUSTED ? List.of(cause) : List.of());
    }

    private double residual() {
        return state.fits().get(1).residual();
    }

    /** Whether the data are unexplained, and the inversion has not helped. */
    private boolean hasFailed() {
        return residual() > POOR_FIT && residual() >= state.fits().get(0).residual();
    }

    private Optional<Warning> poorFit() {
        return state.fits().size() < 2 || residual() <= POOR_FIT
                ? Optional.empty()
                : Optional.of(new Warning(
                        Text.format("The modelled primaries leave %.0f %% of the data unexplained.", 100 * residual()),
                        "Check the source and its depth, mute the direct wave, and remove multiples and noise."));
    }

    private Optional<Warning> atBounds() {
        Grid logVelocity = state.logVelocity(method);
        int rows = logVelocity.down().count();
        int deepest = logVelocity.down().nearest(0.75 * result.depth().last());
        double[] reached = Numbers.tabulate(
                logVelocity.values().length,
                i -> method.velocityOf(logVelocity.get(i / rows, Math.min(i % rows, deepest))));
        if (Numbers.quantile(reached, 0) >= 1.001 * method.slowest()
                && Numbers.quantile(reached, 1) <= 0.999 * method.fastest()) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                Text.format(
                        "The velocity touches its bounds of %.0f and %.0f m/s.", method.slowest(), method.fastest()),
                "If such velocities are real, lower dso.slowest or raise dso.fastest."));
    }

    private Optional<Warning> shortSpan() {
        List<ShotLayout> shots = method.shots();
        double span = shots.get(shots.size() - 1).source() - shots.get(0).source();
        double needed = LEAST_SPAN * method.spread();
        if (method.layered() || span >= needed) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                Text.format(
                        "The shots span only %.0f m, too little for a 2-D model: it may be worse than its start.",
                        span),
                Text.format("Use shots over %.0f m or more, or set dso.layered=true if the beds are flat.", needed)));
    }
}
