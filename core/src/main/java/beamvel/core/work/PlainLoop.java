package beamvel.core.work;

import beamvel.core.GatherSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Runs a method on one thread, in memory and without checkpoints. The workflow gives the same bytes. */
public final class PlainLoop {
    private final List<?> units;

    public PlainLoop(List<?> units) {
        this.units = units;
    }

    public static <P extends Record> PlainLoop over(Solver<P, ?, ?> solver, List<P> panels) {
        return new PlainLoop(IntStream.range(0, solver.unitCount())
                .mapToObj(unit -> solver.open(
                        unit,
                        Arrays.stream(solver.panelsOf(unit))
                                .mapToObj(panels::get)
                                .toList()))
                .toList());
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
                            .map(index -> conditioned.computeIfAbsent(index, i -> stacking.condition(source.read(i))))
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
        Plan<T> rest = plan;
        while (rest instanceof Plan.Waiting<?, T> waiting) {
            rest = waiting.resume(total(waiting.pass()));
        }
        return rest.now();
    }

    @SuppressWarnings("unchecked") // A solver asks only for passes over its own units.
    private <U, S extends Record, T extends Record> T total(Pass<U, S, T> pass) {
        Pass.Sum<S, T> sum = pass.newSum();
        for (int unit = 0; unit < units.size(); unit++) {
            sum.add(pass.forUnit(unit).compute((U) units.get(unit)));
        }
        return sum.total();
    }
}
