package beamvel.actors;

import beamvel.core.timing.Meter;
import beamvel.core.timing.Work;
import beamvel.core.work.Team;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Does a site's tasks as members of its {@link Team}. A thread for which no task is coming helps inside the others. */
final class LocalTeam {
    private final Team team;
    private final AtomicInteger coming = new AtomicInteger();

    LocalTeam(Team team) {
        this.team = team;
    }

    /** To be called for each task before it is sent on its way. */
    void expect() {
        coming.incrementAndGet();
    }

    void perform(Task task, Supplier<Record> computation) {
        task.perform(() -> call(computation));
        offerHelp();
    }

    /** Does expected work that is no task, and reports what it took, even if it fails. */
    void performAside(Runnable work, Consumer<Work> onEnd) {
        Meter meter = Meter.start();
        try {
            call(() -> {
                work.run();
                return true;
            });
        } catch (RuntimeException | Error e) {
            // The caller misses its result, and meets the failure again where it can report it.
        }
        onEnd.accept(meter.stop());
        offerHelp();
    }

    private <T> T call(Supplier<T> computation) {
        return team.call(() -> {
            coming.decrementAndGet();
            return computation.get();
        });
    }

    private void offerHelp() {
        if (coming.get() == 0) {
            team.offerHelp();
        }
    }
}
