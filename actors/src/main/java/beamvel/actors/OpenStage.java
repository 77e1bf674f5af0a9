package beamvel.actors;

import beamvel.core.Gather;
import beamvel.core.work.Pass;
import beamvel.core.work.Solver;
import beamvel.core.work.Span;
import beamvel.core.work.Stacking;
import beamvel.core.work.Stage;
import beamvel.core.work.Team;
import beamvel.messages.RecordCodec;
import beamvel.messages.proto.StageRecord;
import beamvel.messages.proto.Struct;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/**
 * A stage in one process: its data, and its open units, which the workers share. It keeps as many as fit in part of the heap, and opens the
 * rest from their panels each time. Passes visit all units in turn, so evicting old ones would keep none for long
 * enough.
 */
final class OpenStage<P extends Record, U> {
    private static final double HEAP_SHARE = 0.55;

    final StageRecord stored;
    final Supply<Gather> gathers;

    private final Stacking<?, P> stacking;
    private final Optional<Solver<P, U, ?>> solver;
    private final Supply<Struct> panels;
    private final Map<Span, U> kept = new ConcurrentHashMap<>();
    private final AtomicLong room =
            new AtomicLong((long) (HEAP_SHARE * Runtime.getRuntime().maxMemory()));

    private OpenStage(
            StageRecord stored,
            Stacking<?, P> stacking,
            Optional<Solver<P, U, ?>> solver,
            Supply<Gather> gathers,
            Supply<Struct> panels) {
        this.stored = stored;
        this.stacking = stacking;
        this.solver = solver;
        this.gathers = gathers;
        this.panels = panel -> panels.ask(stored.getFirstPanel() + panel);
    }

    /** With the {@code panels} of the whole job. */
    static <P extends Record> OpenStage<P, ?> of(
            StageRecord stored, Stage<P> stage, Supply<Gather> gathers, Supply<Struct> panels) {
        Optional<Solver<P, ?, ?>> solver = stage.solver();
        return solver.isPresent()
                ? of(stored, stage.stacking(), solver.get(), gathers, panels)
                : new OpenStage<P, Void>(stored, stage.stacking(), Optional.empty(), gathers, panels);
    }

    private static <P extends Record, U> OpenStage<P, U> of(
            StageRecord stored,
            Stacking<?, P> stacking,
            Solver<P, U, ?> solver,
            Supply<Gather> gathers,
            Supply<Struct> panels) {
        return new OpenStage<>(stored, stacking, Optional.of(solver), gathers, panels);
    }

    Stacking<?, P> stacking() {
        return stacking;
    }

    Optional<Solver<P, U, ?>> solver() {
        return solver;
    }

    List<Span> unitsOf(Pass<?, ?, ?> pass) {
        return pass.units(solver.orElseThrow().units());
    }

    String describe(Span unit) {
        return stacking.describe(unit.first()) + (unit.count() > 1 ? " to " + stacking.describe(unit.last()) : "");
    }

    @SuppressWarnings("unchecked") // A solver asks only for passes over its own units.
    Record compute(Span unit, Pass<?, ?, ?> pass) {
        return ((Pass<U, ?, ?>) pass).compute(open(unit, pass.returnsToItsUnits()));
    }

    /** The next attempt opens the unit afresh: one that failed or hung may have left it in any state. */
    void forget(Span span) {
        U unit = kept.remove(span);
        if (unit != null) {
            room.addAndGet(solver.orElseThrow().bytesOf(unit));
        }
    }

    /** Frees the memory at once, which a job that has run out of it needs in order to say so. */
    void clear() {
        room.set(0);
        kept.clear();
    }

    private U open(Span span, boolean keep) {
        U unit = kept.get(span);
        if (unit == null) {
            Solver<P, U, ?> opener = solver.orElseThrow();
            List<Supplier<Struct>> asked = span.panels().mapToObj(panels::ask).toList();
            unit = opener.open(
                    span,
                    Team.each(asked.size(), i -> RecordCodec.decode(asked.get(i).get(), stacking.panelType())));
            long bytes = opener.bytesOf(unit);
            if (keep && room.getAndUpdate(left -> left >= bytes ? left - bytes : left) >= bytes) {
                kept.put(span, unit);
            }
        }
        return unit;
    }
}
