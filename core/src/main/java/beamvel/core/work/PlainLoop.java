package beamvel.core.work;

import beamvel.core.GatherSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;

/** Runs a stage in memory and without checkpoints, on the calling thread and its {@link Team}. The workflow gives the same bytes. */
public final class PlainLoop {
    private final List<Span> usual;
    private final Function<Span, ?> units;

    private PlainLoop(List<Span> usual, Function<Span, ?> units) {
        this.usual = usual;
        this.units = units;
    }

    /** A loop over units that are open already. */
    public static PlainLoop of(List<?> units) {
        return new PlainLoop(Span.singles(units.size()), span -> units.get(span.first()));
    }

    public static <P extends Record, U> PlainLoop over(Solver<P, U, ?> solver, List<P> panels) {
        Map<Span, U> open = new ConcurrentHashMap<>();
        return new PlainLoop(
                solver.units(),
                unit -> open.computeIfAbsent(
                        unit, span -> solver.open(span, panels.subList(span.first(), span.last() + 1))));
    }

    public static <C extends Record, P extends Record> List<P> stack(Stacking<C, P> stacking, GatherSource source) {
        Map<Integer, C> conditioned = new HashMap<>();
        List<P> panels = new ArrayList<>();
        for (int panel = 0; panel < stacking.panelCount(); panel++) {
            List<Integer> needed =
                    Arrays.stream(stacking.gathersOf(panel)).boxed().toList();
            conditioned.keySet().retainAll(needed);
            panels.add(stacking.stack(
                    panel,
                    needed.stream()
                            .map(index -> conditioned.computeIfAbsent(
                                    index,
                                    i -> stacking.condition(stacking.readsShots() ? source.shot(i) : source.read(i))))
                            .toList()));
        }
        return panels;
    }

    /** Iterates to the end and returns the last state. */
    public <S extends Record> S solve(Solver<?, ?, S> solver, Consumer<Step<S>> listener) {
        Step<S> step = run(solver.begin());
        listener.accept(step);
        while (!step.finished()) {
            step = run(solver.advance(step.state()));
            listener.accept(step);
        }
        return step.state();
    }

    public <T> T run(Plan<T> plan) {
        Plan<T> rest = plan.unrolled();
        while (rest instanceof Plan.Waiting<?, T> waiting) {
            rest = waiting.resume(total(waiting.pass())).unrolled();
        }
        return rest.now();
    }

    @SuppressWarnings("unchecked") // A solver asks only for passes over its own units.
    private <U, S extends Record, T extends Record> T total(Pass<U, S, T> pass) {
        List<Span> spans = pass.units(usual);
        Pass.Sum<S, T> sum = pass.newSum();
        Team.each(spans.size(), unit -> pass.forUnit(unit).compute((U) units.apply(spans.get(unit))))
                .forEach(sum::add);
        return sum.total();
    }
}
