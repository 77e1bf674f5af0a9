package beamvel.actors;

import beamvel.core.work.Method;
import beamvel.core.work.Pass;
import beamvel.core.work.Solver;
import beamvel.core.work.Stacking;
import beamvel.messages.RecordCodec;
import beamvel.messages.proto.Struct;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;

/**
 * The open units of this process, shared by its workers. It keeps as many as fit in part of the heap, and opens the
 * rest from their panels each time. Passes visit all units in turn, so evicting old ones would keep none for long
 * enough.
 */
final class UnitShelf<P extends Record, U> {
    private static final double HEAP_SHARE = 0.55;

    private final Stacking<?, P> stacking;
    private final Optional<Solver<P, U, ?>> solver;
    private final IntFunction<Struct> panels;
    private final Map<Integer, U> kept = new ConcurrentHashMap<>();
    private final AtomicLong room =
            new AtomicLong((long) (HEAP_SHARE * Runtime.getRuntime().maxMemory()));

    private UnitShelf(Stacking<?, P> stacking, Optional<Solver<P, U, ?>> solver, IntFunction<Struct> panels) {
        this.stacking = stacking;
        this.solver = solver;
        this.panels = panels;
    }

    static <P extends Record> UnitShelf<P, ?> of(Method<P> method, IntFunction<Struct> panels) {
        Optional<Solver<P, ?, ?>> solver = method.solver();
        return solver.isPresent()
                ? of(method.stacking(), solver.get(), panels)
                : new UnitShelf<P, Void>(method.stacking(), Optional.empty(), panels);
    }

    private static <P extends Record, U> UnitShelf<P, U> of(
            Stacking<?, P> stacking, Solver<P, U, ?> solver, IntFunction<Struct> panels) {
        return new UnitShelf<>(stacking, Optional.of(solver), panels);
    }

    Stacking<?, P> stacking() {
        return stacking;
    }

    Optional<Solver<P, U, ?>> solver() {
        return solver;
    }

    int count() {
        return solver.map(Solver::unitCount).orElse(0);
    }

    String describe(int unit) {
        int[] own = solver.orElseThrow().panelsOf(unit);
        return own.length == 0
                ? "unit " + unit
                : stacking.describe(own[0]) + (own.length > 1 ? " to " + stacking.describe(own[own.length - 1]) : "");
    }

    @SuppressWarnings("unchecked") // A solver asks only for passes over its own units.
    Record compute(int unit, Pass<?, ?, ?> pass) {
        return ((Pass<U, ?, ?>) pass).compute(open(unit));
    }

    /** The next attempt opens the unit afresh: one that failed or hung may have left it in any state. */
    void forget(int index) {
        U unit = kept.remove(index);
        if (unit != null) {
            room.addAndGet(solver.orElseThrow().bytesOf(unit));
        }
    }

    /** Frees the memory at once, which a job that has run out of it needs in order to say so. */
    void clear() {
        room.set(0);
        kept.clear();
    }

    private U open(int index) {
        U unit = kept.get(index);
        if (unit == null) {
            Solver<P, U, ?> opener = solver.orElseThrow();
            unit = opener.open(
                    index,
                    Arrays.stream(opener.panelsOf(index))
                            .mapToObj(panel -> RecordCodec.decode(panels.apply(panel), stacking.panelType()))
                            .toList());
            long bytes = opener.bytesOf(unit);
            if (room.getAndUpdate(left -> left >= bytes ? left - bytes : left) >= bytes) {
                kept.put(index, unit);
            }
        }
        return unit;
    }
}
