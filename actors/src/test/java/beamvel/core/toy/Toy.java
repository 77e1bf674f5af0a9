package beamvel.core.toy;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.GatherSource;
import beamvel.core.Numbers;
import beamvel.core.optim.Evaluation;
import beamvel.core.optim.PolakRibiere;
import beamvel.core.optim.QuadraticFitSearch;
import beamvel.core.work.History;
import beamvel.core.work.Pass;
import beamvel.core.work.Plan;
import beamvel.core.work.Solver;
import beamvel.core.work.Span;
import beamvel.core.work.Stacking;
import beamvel.core.work.Stage;
import beamvel.core.work.StagePlan;
import beamvel.core.work.Step;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * A method that fits a valley to its panels by conjugate gradients, and calls a test's hook wherever it computes.
 *
 * @param iterations after which it has finished
 */
public record Toy(int iterations, int hookNumber)
        implements Stage<Toy.Value>, Stacking<Toy.Value, Toy.Value>, Solver<Toy.Value, Toy.Unit, Toy.State> {
    public static final int PANELS = 6;
    public static final GatherSource SOURCE =
            index -> new Gather(new Axis(1, 0, 1), new double[] {index}, new double[1], new float[1][1]);

    /** Returns a number that is added to the result. */
    public interface Hook {
        /** Called with "read", "stack", "unit" or "state" */
        double at(String where, int index, double x);
    }

    /** A hook cannot be stored, so the record holds its place in this list. */
    private static final List<Hook> HOOKS = new CopyOnWriteArrayList<>();

    public Toy(int iterations, Hook hook) {
        this(iterations, numberOf(hook));
    }

    private static synchronized int numberOf(Hook hook) {
        HOOKS.add(hook);
        return HOOKS.size() - 1;
    }

    public Hook hook() {
        return HOOKS.get(hookNumber);
    }

    /** Runs the toy again, on the same panels or on shifted ones; but not after an odd number of iterations. */
    public record Again(boolean restack) implements StagePlan {
        @Override
        public Optional<Stage<?>> open(History history) {
            History.Ended before = history.latest(Toy.class).orElseThrow();
            int done = before.state(State.class).iteration();
            double shift = before.panel(0, Value.class).value();
            return done % 2 == 1
                    ? Optional.empty()
                    : Optional.of(
                            restack
                                    ? new Toy(done + 1, (where, index, x) -> where.equals("stack") ? shift : 0)
                                    : before.stage());
        }
    }

    public record Value(double value) {}

    /** The ballast makes it as large as a real model */
    public record State(int iteration, PolakRibiere.State search, double[] ballast) {}

    public record Unit(int index, double centre) {}

    record Fit(double x, Hook hook) implements Pass<Unit, Evaluation, Evaluation> {
        @Override
        public Evaluation compute(Unit unit) {
            double miss = x - unit.centre();
            return new Evaluation(
                    new double[] {x},
                    StrictMath.cosh(miss) + hook.at("unit", unit.index(), x),
                    new double[] {StrictMath.sinh(miss)});
        }

        @Override
        public Sum<Evaluation, Evaluation> newSum() {
            return Pass.collecting(shares -> shares.stream()
                    .reduce((a, b) -> new Evaluation(
                            a.point(), a.value() + b.value(), Numbers.plus(a.gradient(), 1, b.gradient())))
                    .orElseThrow());
        }
    }

    @Override
    public Stacking<?, Value> stacking() {
        return this;
    }

    @Override
    public Optional<Solver<Value, ?, ?>> solver() {
        return Optional.of(this);
    }

    @Override
    public Class<Value> panelType() {
        return Value.class;
    }

    @Override
    public int panelCount() {
        return PANELS;
    }

    @Override
    public int[] gathersOf(int panel) {
        return new int[] {panel, panel + 1};
    }

    @Override
    public String describe(int panel) {
        return "CDP " + (100 + panel);
    }

    @Override
    public Value condition(Gather gather) {
        double midpoint = gather.midpoints()[0];
        return new Value(0.1 * midpoint * midpoint + hook().at("read", (int) midpoint, 0));
    }

    @Override
    public Value stack(int panel, List<Value> gathers) {
        return new Value((gathers.get(0).value() + gathers.get(1).value()) / 2 + hook().at("stack", panel, 0));
    }

    @Override
    public Class<State> stateType() {
        return State.class;
    }

    @Override
    public List<Span> units() {
        return Span.singles(PANELS);
    }

    @Override
    public Unit open(Span unit, List<Value> panels) {
        return new Unit(unit.first(), panels.get(0).value());
    }

    @Override
    public long bytesOf(Unit unit) {
        return 16;
    }

    @Override
    public Plan<Step<State>> begin() {
        return evaluate(new double[1]).map(at -> step(0, PolakRibiere.start(at, 5)));
    }

    @Override
    public Plan<Step<State>> advance(State state) {
        return PolakRibiere.iterate(state.search(), this::evaluate, new QuadraticFitSearch())
                .then(next -> evaluate(next.at().point()).map(again -> step(state.iteration() + 1, next)));
    }

    private Plan<Evaluation> evaluate(double[] point) {
        return Plan.ask(new Fit(point[0], hook()));
    }

    private Step<State> step(int iteration, PolakRibiere.State search) {
        double[] ballast = new double[12_000];
        ballast[0] = iteration;
        ballast[7] = hook().at("state", iteration, 0);
        return new Step<>(
                new State(iteration, search, ballast),
                "fit",
                search.at().value(),
                iteration > 0,
                iteration == iterations);
    }

    @Override
    public String name() {
        return "toy";
    }
}
