package beamvel.actors;

import beamvel.core.work.Team;
import java.util.concurrent.atomic.AtomicInteger;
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
        task.perform(() -> team.call(() -> {
            coming.decrementAndGet();
            return computation.get();
        }));
        if (coming.get() == 0) {
            team.offerHelp();
        }
    }
}
