package beamvel.actors;

import beamvel.core.timing.Meter;
import beamvel.core.timing.Work;
import beamvel.core.work.Pass;
import beamvel.core.work.Span;
import beamvel.messages.proto.Ticket;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One attempt at a panel or a unit, on its way to whoever does it. */
final class Task {
    /** Takes the outcome of a task, on any thread. */
    interface Sink {
        /** The result is a panel, or the share of a unit. */
        void done(Task task, Record result);

        void failed(Task task, Throwable cause);
    }

    final Ticket ticket;
    final OpenStage<?, ?> stage;

    /** Cuts out the unit's part of the pass, which is left to the thread that takes the task; null for a panel. */
    final @Nullable Supplier<Pass<?, ?, ?>> pass;

    final Sink sink;

    /** Set when the attempt is given up, after which its result must not be used. */
    volatile boolean withdrawn;

    /** What the attempt took in this process. Set before its result is reported. */
    volatile Work work = Work.NONE;

    Task(Ticket ticket, OpenStage<?, ?> stage, @Nullable Supplier<Pass<?, ?, ?>> pass, Sink sink) {
        this.ticket = ticket;
        this.stage = stage;
        this.pass = pass;
        this.sink = sink;
    }

    int item() {
        return ticket.getItem();
    }

    /** Of a task that stacks: the panel's index in its stage. */
    int panel() {
        return ticket.getFirstPanel();
    }

    Span unit() {
        return new Span(ticket.getFirstPanel(), ticket.getPanelCount());
    }

    /** Computes on the calling thread, and reports either outcome. */
    void perform(Callable<Record> computation) {
        Record result;
        try {
            Meter meter = Meter.start();
            try {
                result = computation.call();
            } finally {
                work = meter.stop();
            }
        } catch (Exception | Error e) {
            sink.failed(this, e);
            return;
        }
        sink.done(this, result);
    }
}
