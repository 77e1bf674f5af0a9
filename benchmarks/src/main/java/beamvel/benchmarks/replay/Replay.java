package beamvel.benchmarks.replay;

import beamvel.core.timing.Fork;
import beamvel.core.timing.Period;
import beamvel.core.timing.Work;
import beamvel.core.work.Team;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;

/**
 * A simulation of the workflow's scheduler and of {@code Team}, event by event. A round starts its units in order, with
 * no more in flight than there are threads, and a unit's result takes its turn at the aggregator before the next
 * starts. A thread without a unit takes the next item of the oldest open loop. A loop's leader takes only its own
 * items, and frees its place while it waits for the last.
 */
public final class Replay {
    /** Nanoseconds from waking a thread until it runs; a usual figure for Linux on an idle core. */
    static final double WAKING = 50_000;

    /** The same for a helper that is still awake, and for a leader that it has kept waiting only briefly. */
    static final double HAND_OVER = 3_000;

    private record Event(double time, long order, Runnable action) {}

    private final int cores;
    private final PriorityQueue<Event> events =
            new PriorityQueue<>(Comparator.comparingDouble(Event::time).thenComparingLong(Event::order));
    private final Deque<Loop> open = new ArrayDeque<>();
    private final Deque<Runnable> awaitingCore = new ArrayDeque<>();

    /** When each helper without work did its last. */
    private final Deque<Double> lingering = new ArrayDeque<>();

    private int idle;
    private long order;
    private double now;

    private Replay(int cores) {
        this.cores = cores;
        idle = cores - 1;
    }

    public static double seconds(List<Period> periods, int cores) {
        return periods.stream().mapToDouble(period -> seconds(period, cores)).sum();
    }

    /**
     * The compiler, the collector and the store run beside the work. They are spread over all cores, and delay the work
     * for the share of the time in which it uses them.
     */
    public static double seconds(Period period, int cores) {
        double work = seconds(period.work(), cores);
        double cpu = period.work().cpu() / 1e9;
        double aside = period.aside() / 1e9;
        double busy = work > 0 ? cpu / (cores * work) : 0;
        return Math.max(Math.max(work + busy * aside / cores, (cpu + aside) / cores), period.longestAside() / 1e9);
    }

    public static double seconds(Work work, int cores) {
        Replay replay = new Replay(cores);
        replay.play(work, 0, new Scale(1, 1), () -> {});
        for (Event event = replay.events.poll(); event != null; event = replay.events.poll()) {
            replay.now = event.time();
            event.action().run();
        }
        return replay.now / 1e9;
    }

    /** A sample is played once, slowed by {@code time}, for all the {@code times} loops that it stands for. */
    private record Scale(double time, double times) {
        Scale within(Fork fork) {
            return new Scale(time * fork.scale(), times * fork.times());
        }

        double waking() {
            return times * WAKING;
        }

        /** The delay of a thread that has had nothing to do for so long. */
        double waking(double waited) {
            return times * (waited < times * Team.LINGER_NANOS ? HAND_OVER : WAKING);
        }
    }

    private void after(double delay, Runnable action) {
        events.add(new Event(now + delay, order++, action));
    }

    /** Holds a core when it starts, and when it calls {@code then}. */
    private void play(Work work, int from, Scale scale, Runnable then) {
        if (from == work.forks().size()) {
            after(scale.time() * work.tail(), then);
            return;
        }
        Fork fork = work.forks().get(from);
        Runnable rest = () -> play(work, from + 1, scale, then);
        after(scale.time() * fork.before(), () -> {
            if (fork.items().isEmpty()) {
                rest.run();
            } else if (fork.atOnce() > 0) {
                new Round(fork, scale.within(fork), rest).begin();
            } else {
                new Loop(fork, scale.within(fork), rest).begin();
            }
        });
    }

    private void onCore(Runnable action) {
        if (idle > 0) {
            idle--;
            action.run();
        } else {
            awaitingCore.add(action);
        }
    }

    private void freeCore(boolean ofHelper) {
        if (!awaitingCore.isEmpty()) {
            awaitingCore.remove().run();
        } else if (!open.isEmpty()) {
            open.element().computeNext(false);
        } else {
            idle++;
            if (ofHelper) {
                lingering.push(now);
            }
        }
    }

    private final class Loop {
        private final List<Work> items;
        private final Scale scale;
        private final Runnable then;
        private int next;
        private int running;
        private boolean leaderWaits;
        private double waitingSince;

        Loop(Fork fork, Scale scale, Runnable then) {
            items = fork.items();
            this.scale = scale;
            this.then = then;
        }

        void begin() {
            open.add(this);
            computeNext(true);
        }

        void computeNext(boolean leading) {
            int index = next++;
            running++;
            if (next == items.size()) {
                open.remove(this);
            }
            for (int i = 0; i < (2 * index + 2 < items.size() ? 2 : 1) && idle > 0 && !open.isEmpty(); i++) {
                idle--;
                after(lingering.isEmpty() ? scale.waking() : scale.waking(now - lingering.pop()), () -> freeCore(true));
            }
            play(items.get(index), 0, scale, () -> finish(leading));
        }

        private void finish(boolean leading) {
            running--;
            if (leading && next < items.size()) {
                computeNext(true);
            } else if (running == 0 && (leading || leaderWaits)) {
                if (!leading) {
                    lingering.push(now);
                }
                after(leading ? 0 : scale.waking(now - waitingSince), then);
            } else {
                leaderWaits |= leading;
                waitingSince = leading ? now : waitingSince;
                freeCore(!leading);
            }
        }
    }

    private final class Round {
        private final Fork fork;
        private final Scale scale;
        private final Runnable then;
        private int next;
        private int landed;
        private double aggregatorFree;

        Round(Fork fork, Scale scale, Runnable then) {
            this.fork = fork;
            this.scale = scale;
            this.then = then;
        }

        void begin() {
            int first = Math.min(fork.items().size(), Math.min(cores, fork.atOnce()));
            idle++;
            while (next < first) {
                Work unit = fork.items().get(next++);
                onCore(() -> after(cores == 1 ? 0 : scale.waking(), () -> play(unit, 0, scale, this::land)));
            }
        }

        private void land() {
            aggregatorFree = Math.max(now, aggregatorFree)
                    + scale.time() * fork.turns() / fork.items().size();
            after(aggregatorFree - now, () -> {
                if (++landed == fork.items().size()) {
                    then.run();
                } else if (next < fork.items().size()) {
                    play(fork.items().get(next++), 0, scale, this::land);
                } else {
                    freeCore(false);
                }
            });
        }
    }
}
