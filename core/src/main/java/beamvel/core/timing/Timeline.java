package beamvel.core.timing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Collects the {@link Period}s of a run. Its size does not grow with the run's length. Safe for several threads. */
public final class Timeline {
    /** For one period. */
    public static final int MOST_TIMINGS = 8192;

    private static final int SAMPLES = 12;

    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private Entry current;
    private long since = System.nanoTime();
    private long processSince;

    private Timeline(long processSince) {
        this.processSince = processSince;
        current = entryOf("start-up");
    }

    public static Timeline fromNow() {
        return new Timeline(Clocks.process());
    }

    /** For a process that has one job: all that the calling thread has done so far counts as its start-up. */
    public static Timeline ofProcess() {
        Timeline timeline = new Timeline(0);
        long startUp = Clocks.thread();
        timeline.since -= startUp;
        timeline.current.add(Work.serial(startUp));
        return timeline;
    }

    /** Ends the present period. One that has had this name before goes on. */
    public synchronized Entry enter(String name) {
        lap();
        current = entryOf(name);
        return current;
    }

    public synchronized Entry current() {
        return current;
    }

    /** Counts the periods of earlier processes in, and first. */
    public synchronized void follow(List<Period> earlier) {
        Map<String, Entry> own = new LinkedHashMap<>(entries);
        entries.clear();
        for (Period period : earlier) {
            Entry entry = entries.computeIfAbsent(period.name(), name -> own.getOrDefault(name, new Entry(name)));
            entry.add(period.work());
            entry.lapped(period.elapsed(), period.process());
            entry.addAside("", period.longestAside());
        }
        entries.putAll(own);
    }

    /** So far. */
    public synchronized List<Period> periods() {
        lap();
        List<Period> periods = new ArrayList<>();
        entries.values().forEach(entry -> periods.add(entry.period()));
        return periods;
    }

    private Entry entryOf(String name) {
        return entries.computeIfAbsent(name, Entry::new);
    }

    private void lap() {
        long now = System.nanoTime();
        long process = Clocks.process();
        current.lapped(now - since, process - processSince);
        since = now;
        processSince = process;
    }

    /** A period that can still be added to. */
    public static final class Entry {
        private final String name;
        private final Map<String, Long> asides = new HashMap<>();
        private Work work = Work.NONE;
        private long elapsed;
        private long process;

        private Entry(String name) {
            this.name = name;
        }

        /** Computes something that all later work waits for. */
        public <T> T measure(Supplier<T> computation) {
            return Meter.measure(computation, this::add);
        }

        /** Computes something beside the work. Tasks of one lane follow each other. */
        public <T> T measureAside(String lane, Supplier<T> computation) {
            return Meter.measure(computation, done -> addAside(lane, done.cpu()));
        }

        public void add(Fork round) {
            add(new Work(List.of(round.thinned(MOST_TIMINGS)), 0));
        }

        public synchronized void add(Work next) {
            work = work.then(next, SAMPLES);
        }

        private synchronized void addAside(String lane, long nanos) {
            asides.merge(lane, nanos, Long::sum);
        }

        private synchronized void lapped(long moreElapsed, long moreProcess) {
            elapsed += moreElapsed;
            process += moreProcess;
        }

        private synchronized Period period() {
            work = work.thinned(MOST_TIMINGS);
            return new Period(
                    name, work, elapsed, process, asides.values().stream().reduce(0L, Math::max));
        }
    }
}
