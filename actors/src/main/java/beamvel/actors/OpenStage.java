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
import java.util.Arrays;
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
    final StageRecord stored;
    final Supply<Gather> gathers;

    private final Stage<P> stage;
    private final Stacking<?, P> stacking;
    private final Optional<Solver<P, U, ?>> solver;
    private final Supply<Struct> panels;
    private final Map<Span, U> kept = new ConcurrentHashMap<>();
    private final Map<Site, Integer> limits = new ConcurrentHashMap<>();
    private final AtomicLong room;

    private OpenStage(
            StageRecord stored,
            Stage<P> stage,
            Optional<Solver<P, U, ?>> solver,
            Supply<Gather> gathers,
            Supply<Struct> panels,
            int threads) {
        this.stored = stored;
        this.stage = stage;
        this.solver = solver;
        this.gathers = gathers;
        this.panels = indices -> panels.ask(Arrays.stream(indices)
                .map(panel -> stored.getFirstPanel() + panel)
                .toArray());
        stacking = stage.stacking();
        room = new AtomicLong(
                HeapBudget.of(stage, threads, Runtime.getRuntime().maxMemory()).keptBytes());
    }

    /** With the {@code panels} of the whole job. */
    static <P extends Record> OpenStage<P, ?> of(
            StageRecord stored, Stage<P> stage, Supply<Gather> gathers, Supply<Struct> panels, int threads) {
        Optional<Solver<P, ?, ?>> solver = stage.solver();
        return solver.isPresent()
                ? of(stored, stage, solver.get(), gathers, panels, threads)
                : new OpenStage<P, Void>(stored, stage, Optional.empty(), gathers, panels, threads);
    }

    private static <P extends Record, U> OpenStage<P, U> of(
            StageRecord stored,
            Stage<P> stage,
            Solver<P, U, ?> solver,
            Supply<Gather> gathers,
            Supply<Struct> panels,
            int threads) {
        return new OpenStage<>(stored, stage, Optional.of(solver), gathers, panels, threads);
    }

    /** The most panels or units that a site has the threads and the memory for. */
    int atOnce(Site site) {
        return limits.computeIfAbsent(
                site,
                unused -> HeapBudget.of(stage, site.threads(), site.heap()).atOnce());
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
            List<Supplier<Struct>> asked = panels.ask(span.panels().toArray());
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
