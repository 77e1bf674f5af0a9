package beamvel.app.report;

import beamvel.core.Text;
import beamvel.core.timing.Period;
import beamvel.messages.proto.Checkpoint;
import beamvel.messages.proto.Effort;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Where a run's time went, and who did the work. */
final class TimeChapter {
    /** Shorter periods are shown together. */
    private static final double LEAST_SHARE = 0.005;

    private TimeChapter() {}

    static void add(Page page, Effort effort, List<Checkpoint> history, List<Period> periods) {
        Chapter chapter = page.chapter("Time");
        if (!periods.isEmpty()) {
            addPeriods(chapter, periods);
        }
        // A process that is killed, or still runs, has left no timeline.
        if (periods.isEmpty() || effort.getResumptions() > 0) {
            addCheckpoints(chapter, effort, history);
        }
        if (effort.getWorkersCount() > 1) {
            chapter.table(
                    List.of("Worker", "Threads", "Panels", "Units", "MB to it", "MB from it"),
                    effort.getWorkersList().stream()
                            .map(worker -> List.of(
                                    worker.getName(),
                                    Integer.toString(worker.getThreads()),
                                    Long.toString(worker.getPanels()),
                                    Long.toString(worker.getUnits()),
                                    Text.format("%.1f", worker.getBytesSent() / 1e6),
                                    Text.format("%.1f", worker.getBytesReceived() / 1e6)))
                            .toList());
        }
    }

    private static void addPeriods(Chapter chapter, List<Period> periods) {
        double total = Math.max(1, periods.stream().mapToLong(Period::elapsed).sum());
        List<List<String>> rows = new ArrayList<>();
        List<Period> brief = new ArrayList<>();
        for (Period period : periods) {
            if (period.elapsed() < LEAST_SHARE * total) {
                brief.add(period);
            } else {
                rows.add(row(period.name(), List.of(period), total));
            }
        }
        if (!brief.isEmpty()) {
            rows.add(row("the rest", brief, total));
        }
        rows.add(row("in all", periods, total));
        chapter.text("CPU is that of the job's own process, with Java's compiler and collector. More threads cannot"
                        + " shorten the serial seconds. This report counts only up to this table.")
                .table(List.of("Work", "Seconds", "Share", "CPU seconds", "Serial seconds"), rows);
    }

    private static List<String> row(String name, List<Period> periods, double total) {
        long elapsed = periods.stream().mapToLong(Period::elapsed).sum();
        return List.of(
                name,
                Text.format("%.2f", elapsed / 1e9),
                Text.format("%.0f %%", 100 * elapsed / total),
                Text.format("%.2f", periods.stream().mapToLong(Period::process).sum() / 1e9),
                Text.format(
                        "%.2f",
                        periods.stream()
                                        .mapToLong(period -> period.work().serial())
                                        .sum()
                                / 1e9));
    }

    private static void addCheckpoints(Chapter chapter, Effort effort, List<Checkpoint> history) {
        Map<String, Double> seconds = new LinkedHashMap<>();
        if (effort.getStackingSeconds() > 0) {
            seconds.put("reading and stacking", effort.getStackingSeconds());
        }
        history.forEach(step -> seconds.merge(step.getPhase(), step.getSeconds(), Double::sum));
        chapter.table(
                List.of("Stored work, over all attempts", "Seconds"),
                seconds.entrySet().stream()
                        .map(part -> List.of(part.getKey(), Text.format("%.2f", part.getValue())))
                        .toList());
    }
}
