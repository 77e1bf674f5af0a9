package beamvel.actors;

import beamvel.core.work.Pass;
import beamvel.core.work.Solver;
import beamvel.core.work.Stacking;
import beamvel.storage.RunStore;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The open units of this process, shared by its workers. It keeps as many as fit in part of the heap, and opens the
 * rest from the store each time. Passes visit all units in turn, so evicting old ones would keep none for long enough.
 */
final class UnitShelf<P extends Record, U> {
    private static final double HEAP_SHARE = 0.55;

    private final Stacking<?, P> stacking;
    private final Solver<P, U, ?> solver;
    private final RunStore store;
    private final Map<Integer, U> kept = new ConcurrentHashMap<>();
    private final AtomicLong room =
            new AtomicLong((long) (HEAP_SHARE * Runtime.getRuntime().maxMemory()));

    UnitShelf(Stacking<?, P> stacking, Solver<P, U, ?> solver, RunStore store) {
        this.stacking = stacking;
        this.solver = solver;
        this.store = store;
    }

    int count() {
        return solver.unitCount();
    }

    String describe(int unit) {
        int[] panels = solver.panelsOf(unit);
        return stacking.describe(panels[0])
                + (panels.length > 1 ? " to " + stacking.describe(panels[panels.length - 1]) : "");
    }

    @SuppressWarnings("unchecked") // A solver asks only for passes over its own units.
    Record compute(int unit, Pass<?, ?, ?> pass) {
        return ((Pass<U, ?, ?>) pass).compute(open(unit));
    }

    private U open(int index) {
        U unit = kept.get(index);
        if (unit == null) {
            unit = solver.open(
                    index,
                    Arrays.stream(solver.panelsOf(index))
                            .mapToObj(panel -> store.panel(panel, stacking.panelType()))
                            .toList());
            long bytes = solver.bytesOf(unit);
            if (room.getAndUpdate(left -> left >= bytes ? left - bytes : left) >= bytes) {
                kept.put(index, unit);
            }
        }
        return unit;
    }
}
