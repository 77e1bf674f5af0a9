package beamvel.core.dso;

import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.work.Plan;
import beamvel.core.work.Solver;
import beamvel.core.work.Span;
import beamvel.core.work.Step;
import java.util.List;
import java.util.stream.Stream;

/**
 * The stages of the inversion, as a machine whose every move is a run of shots. Any move can end in a checkpoint, and
 * where they fall changes no result.
 */
public final class DsoSolver implements Solver<ShotTraces, Shot, DsoState> {
    /** A checkpoint follows about this much work on each thread. */
    private static final double CHECKPOINT_SECONDS = 20;

    private final DifferentialSemblance method;
    private final double checkpointSeconds;

    public DsoSolver(DifferentialSemblance method) {
        this(method, CHECKPOINT_SECONDS);
    }

    DsoSolver(DifferentialSemblance method, double checkpointSeconds) {
        this.method = method;
        this.checkpointSeconds = checkpointSeconds;
    }

    @Override
    public Class<DsoState> stateType() {
        return DsoState.class;
    }

    @Override
    public List<Span> units() {
        return Span.singles(method.shots().size());
    }

    @Override
    public Shot open(Span unit, List<ShotTraces> panels) {
        return new Shot(method, unit.first(), panels.get(0));
    }

    @Override
    public long bytesOf(Shot unit) {
        return (long) new DsoCost(method).keptBytes(unit.index());
    }

    @Override
    public Plan<Step<DsoState>> begin() {
        DsoState state = enter(0, method.start(), List.of(), List.of());
        return Plan.done(new Step<>(state, "start (" + new DsoCost(method).text() + ")", 1, false, false));
    }

    /** A state, the estimated time since the last checkpoint, and whether an iteration has just ended. */
    private record Move(DsoState state, double seconds, boolean endsIteration) {}

    @Override
    public Plan<Step<DsoState>> advance(DsoState last) {
        return advance(last, 1);
    }

    @Override
    public Plan<Step<DsoState>> advance(DsoState last, int threads) {
        DsoState state = last.stageEnded()
                ? enter(last.stage().index() + 1, last.logVelocity(method), last.before(), last.fits())
                : last;
        VelocitySpace space =
                new VelocitySpace(state.stage().background(), stageOf(state).knots());
        return Plan.repeat(
                        new Move(state, 0, false),
                        move -> !move.endsIteration()
                                && !move.state().stageEnded()
                                && move.seconds() < checkpointSeconds / 2,
                        move -> runShots(move, space, threads))
                .map(this::step);
    }

    private Step<DsoState> step(Move move) {
        DsoState state = move.state();
        boolean finished =
                state.stageEnded() && state.stage().index() == method.stages().size() - 1;
        boolean pause = !move.endsIteration() && !state.stageEnded();
        return new Step<>(
                state, stageOf(state).name(), state.objective(), move.endsIteration() || finished, finished, pause);
    }

    private DsoStage stageOf(DsoState state) {
        return method.stages().get(state.stage().index());
    }

    private DsoState enter(int index, Grid logVelocity, List<ImageGather> before, List<DataFit> fits) {
        DsoStage stage = method.stages().get(index);
        Sampling sampling = Sampling.of(method, index, logVelocity);
        float[][] zeros = new ShotCoupling(method, stage, sampling).zeros();
        return new DsoState(
                new StageStart(index, logVelocity, sampling, 0),
                OuterSearch.at(new double[new VelocitySpace(logVelocity, stage.knots()).size()], Floats.NONE),
                InnerSolve.from(zeros),
                ShotTask.MEASURE,
                List.of(),
                false,
                before,
                fits);
    }

    private Plan<Move> runShots(Move move, VelocitySpace space, int threads) {
        DsoState state = move.state();
        Sampling sampling = state.stage().sampling();
        double each = new DsoCost(method).seconds(state.task(), sampling);
        int first = state.done().size();
        int end = (int) Math.min(
                method.shots().size(), first + threads * Math.max(1, Math.floor(checkpointSeconds / each)));
        float[][] coefficients = switch (state.task()) {
            case MEASURE, RESIDUAL -> state.inner().solution();
            case PRODUCT -> state.inner().direction();
            case GRADIENT, PREDICT -> state.search().best();
        };
        double seconds = move.seconds() + each * Math.ceil((double) (end - first) / threads);
        return new DsoObjective(method, sampling)
                .ask(state.task(), space.logVelocity(state.search().point()), coefficients, first, end)
                .map(state::with)
                .map(further -> end < method.shots().size()
                        ? new Move(further, seconds, false)
                        : conclude(further, space, seconds));
    }

    /** Acts on a pass that all shots have answered. */
    private Move conclude(DsoState state, VelocitySpace space, double seconds) {
        List<ShotResult> results = state.done();
        StageStart stage = state.stage();
        DsoObjective objective = new DsoObjective(method, stage.sampling());
        return switch (state.task()) {
            case MEASURE -> {
                StageStart measured = new StageStart(
                        stage.index(),
                        stage.background(),
                        objective.calibrated(results),
                        DsoObjective.total(results, 0));
                yield new Move(
                        new DsoState(
                                measured,
                                state.search(),
                                state.inner(),
                                ShotTask.RESIDUAL,
                                List.of(),
                                false,
                                state.before(),
                                state.fits()),
                        seconds,
                        false);
            }
            case RESIDUAL, PRODUCT -> {
                ShotCoupling coupling = new ShotCoupling(method, stageOf(state), stage.sampling());
                InnerSolve inner = state.task() == ShotTask.RESIDUAL
                        ? state.inner().start(DsoObjective.total(results, 0), DsoObjective.values(results), coupling)
                        : state.inner().iterate(DsoObjective.values(results), coupling);
                yield inner.converged()
                        ? follow(
                                state,
                                state.search().given(inner.value() / stage.energy(), inner.solution()),
                                space,
                                seconds)
                        : new Move(state.asking(ShotTask.PRODUCT, state.search(), inner), seconds, false);
            }
            case GRADIENT -> {
                double[] gradient = space.project(objective.gradient(results, stage.background()));
                OuterSearch search = state.search().given(Numbers.times(1 / stage.energy(), gradient), space);
                yield state.search().optimiser().isEmpty()
                        ? follow(state, search, space, seconds)
                        : endIteration(state, search, space, seconds);
            }
            case PREDICT -> new Move(endImages(state), seconds, false);
        };
    }

    /** Turns to whatever the search needs next. */
    private Move follow(DsoState state, OuterSearch search, VelocitySpace space, double seconds) {
        InnerSolve idle = InnerSolve.from(Floats.NONE);
        if (stageOf(state).iterations() == 0) {
            return new Move(state.asking(ShotTask.PREDICT, search, idle), seconds, false);
        }
        OuterSearch.Next next = search.next(space);
        return switch (next.need()) {
            case VALUE ->
                new Move(
                        state.asking(ShotTask.RESIDUAL, next.search(), InnerSolve.from(search.accepted())),
                        seconds,
                        false);
            case GRADIENT -> new Move(state.asking(ShotTask.GRADIENT, next.search(), idle), seconds, false);
            case NOTHING -> endIteration(state, next.search(), space, seconds);
        };
    }

    private Move endIteration(DsoState state, OuterSearch search, VelocitySpace space, double seconds) {
        DsoState next = search.converged(stageOf(state).iterations())
                ? state.ending(search, state.before(), state.fits())
                : follow(state, search, space, seconds).state();
        return new Move(next, seconds, true);
    }

    private DsoState endImages(DsoState state) {
        List<ShotResult> results = state.done();
        DataFit fit = new DataFit(
                Math.sqrt(DsoObjective.total(results, 0) / DsoObjective.total(results, 1)),
                results.get(DataFit.shownShot(method)).values());
        OuterSearch search = state.search();
        DsoState ended = state.ending(
                new OuterSearch(List.of(), search.point(), new double[0], search.best(), Floats.NONE, search.trials()),
                state.before(),
                Stream.concat(state.fits().stream(), Stream.of(fit)).toList());
        return state.stage().index() > 0
                ? ended
                : ended.ending(
                        ended.search(),
                        Reflectivities.of(method, ended).orElseThrow().gathers(),
                        ended.fits());
    }
}
