package beamvel.benchmarks.jobs;

import beamvel.app.job.JobRunner;
import beamvel.benchmarks.replay.Replay;
import beamvel.core.Text;
import beamvel.core.timing.Period;
import beamvel.messages.proto.WorkerShare;
import beamvel.storage.RunFolder;
import beamvel.storage.RunStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A figure of docs/performance.md, with the trials that it is made from. Comparisons share their trials. */
enum Comparison {
    KERNELS,
    SEARCH,
    CALIBRATION,
    BARS(Trial.INVERT_BASIN, Trial.UNCHECKED_BASIN),
    ANISOTROPY(Trial.INVERT_BASIN, Trial.ISOTROPIC_BASIN),
    SCAN(Trial.INVERT_BASIN, Trial.SUVELAN_BASIN),
    REPORT(Trial.INVERT_BASIN),
    CRS(Trial.INVERT_BASIN, Trial.CRS_DOME),
    VELAN(Trial.SUVELAN_LONG, Trial.VELAN_LONG_1, Trial.VELAN_LONG_2),
    LENGTH(Trial.INVERT_BASIN_1G, Trial.INVERT_LONG_2),
    THREADS(Trial.INVERT_LONG_1, Trial.INVERT_LONG_2),
    CORES(Trial.INVERT_LONG_CORE, Trial.INVERT_LONG_2),
    SCANS(Trial.INVERT_SHELF_CORES, Trial.SUVELAN_SHELF),
    PINNED(Trial.INVERT_SHELF_CORE, Trial.INVERT_SHELF_CORES),
    BYTES(Trial.INVERT_SHELF_CORE, Trial.INVERT_SHELF_CORES, Trial.INVERT_SHELF_64),
    REPLAY(Trial.INVERT_SHELF_CORE, Trial.INVERT_SHELF_CORES),
    FORECAST(Trial.INVERT_LONG_CORE, Trial.INVERT_LONG_2),
    WORKER(Trial.INVERT_LONG_CORE, Trial.INVERT_LONG_WORKER),
    IMAGING(Trial.MIGRATE_LONG_CORE, Trial.MIGRATE_LONG_WORKER),
    BIG(Trial.INVERT_FIFTH, Trial.MIGRATE_FIFTH, Trial.INVERT_BIG, Trial.MIGRATE_BIG),
    ACTORS(Trial.PLAIN_LONG, Trial.ACTORS_LONG),
    DSO(Trial.DSO_LATERAL_1, Trial.DSO_LATERAL_2),
    BORN(Trial.DSO_BORN_1, Trial.DSO_BORN_2);

    /** In a description, this fails the measurement. */
    static final String DIFFERENT = "THE BYTES DIFFER";

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    final List<Trial> trials;

    Comparison(Trial... trials) {
        this.trials = List.of(trials);
    }

    String describe(Timings timings, Workbench bench) throws IOException, InterruptedException {
        Trial first = trials.get(0);
        Trial second = trials.get(trials.size() - 1);
        double ratio = timings.ratio(first, second, Timing::seconds);
        return switch (this) {
            case KERNELS, SEARCH, CALIBRATION -> throw new IllegalStateException(this + " times no process");
            case BARS -> Text.format("the error bars add %.0f %% to the time of invert on basin", 100 * ratio - 100);
            case ANISOTROPY ->
                Text.format("the test for anisotropy adds %+.1f %% to invert on basin", 100 * ratio - 100);
            case SCAN -> Text.format("invert on basin takes %.2f times as long as one suvelan scan", ratio);
            case REPORT ->
                Text.format(
                        "basin's files and report take %.1f %% of the job's CPU time, and the page has %.2f MB",
                        100 * timings.median(first, Comparison::shareOfResults),
                        Files.size(bench.folder(first).resolve("report.html")) / 1e6);
            case CRS -> Text.format("crs on dome takes %.2f times as long as invert on basin", 1 / ratio);
            case VELAN ->
                Text.format(
                        "velan on the long line is %.1f times as fast as suvelan on 1 thread, and %.1f times on 2",
                        timings.ratio(first, Trial.VELAN_LONG_1, Timing::seconds), ratio);
            case LENGTH ->
                Text.format(
                        "under -Xmx1g the long line takes %.1f times as long as basin, and %.2f GB resident against %.2f%n%s",
                        1 / ratio,
                        timings.median(second, Timing::residentBytes) / 1e9,
                        timings.median(first, Timing::residentBytes) / 1e9,
                        LongLineAccuracy.describe(bench, bench.folder(first), bench.folder(second)));
            case THREADS, CORES ->
                Text.format(
                        "invert on the long line is %.2f times as fast on 2 threads as on 1%s; %s",
                        ratio,
                        this == CORES ? " that is held to one core" : "",
                        compareBytes(bench, "velocity.sgy") + " of velocity, and "
                                + compareBytes(bench, "uncertainty.sgy") + " of its error bars");
            case SCANS ->
                Text.format("invert on %s takes %.2f times as long as one suvelan scan", bench.shortLine, ratio);
            case PINNED ->
                Text.format("invert on %s is %.2f times as fast on two cores as on one", bench.shortLine, ratio);
            case BYTES -> "invert on " + bench.shortLine + " on 1, 2 and 64 threads: " + compareSections(bench);
            case REPLAY -> bench.shortLine + describeReplay(timings, first, second);
            case FORECAST -> "the long line" + describeReplay(timings, first, second);
            case WORKER, IMAGING ->
                Text.format(
                        "a worker on the second core makes %s on the long line %.2f times as fast as one core alone, and does %.0f %% of the panels; %s",
                        this == WORKER ? "invert" : "migrate",
                        ratio,
                        100 * workersShare(bench.folder(second)),
                        compareSections(bench));
            case BIG -> describeBig(timings, bench);
            case ACTORS ->
                Text.format(
                        "actors and checkpoints take %+.1f %% time and %+.1f %% CPU against the plain loop; %s",
                        100 / ratio - 100,
                        100 * timings.ratio(second, first, Timing::cpuSeconds) - 100,
                        compareBytes(bench, Engine.STATE));
            case DSO, BORN ->
                Text.format(
                        "dso on %s is %.2f times as fast on 2 threads as on 1; %s",
                        this == DSO ? "the lateral line" : "born", ratio, compareBytes(bench, "velocity.sgy"));
        };
    }

    private static double shareOfResults(Timing job) {
        return job.periods().stream()
                        .dropWhile(period -> !period.name().equals(JobRunner.RESULTS))
                        .mapToDouble(Period::process)
                        .sum()
                / job.periods().stream().mapToDouble(Period::process).sum();
    }

    /** From the schedule of the one-core run alone. */
    private static String describeReplay(Timings timings, Trial oneCore, Trial twoCores) {
        IntToDoubleFunction replayed = cores -> timings.median(oneCore, run -> Replay.seconds(run.periods(), cores));
        return IntStream.of(2, 4, 8, 16, 32, 64, 128)
                        .mapToObj(cores -> Text.format(
                                "%.1f on %d", replayed.applyAsDouble(1) / replayed.applyAsDouble(cores), cores))
                        .collect(Collectors.joining(", ", " in the replay, times as fast as on one core: ", " cores"))
                + Text.format(
                        "; its time is %+.1f %% off the measurement on one core, and %+.1f %% on two",
                        100 * replayed.applyAsDouble(1) / timings.median(oneCore, Timing::seconds) - 100,
                        100 * replayed.applyAsDouble(2) / timings.median(twoCores, Timing::seconds) - 100);
    }

    private static double workersShare(Path run) {
        List<WorkerShare> sites =
                RunStore.summaryOf(new RunFolder(run)).getEffort().getWorkersList();
        return 1
                - sites.get(0).getPanels()
                        / sites.stream().mapToDouble(WorkerShare::getPanels).sum();
    }

    private static String describeBig(Timings timings, Workbench bench) throws IOException {
        double bytes = Files.size(bench.bigLine(true));
        return Text.format(
                "under -Xmx4g, a line of %.1f GB takes %.1f times as long to invert and %.1f times as long to migrate as one that is %.1f times shorter, and %.1f GB resident",
                bytes / 1e9,
                timings.ratio(Trial.INVERT_BIG, Trial.INVERT_FIFTH, Timing::seconds),
                timings.ratio(Trial.MIGRATE_BIG, Trial.MIGRATE_FIFTH, Timing::seconds),
                bytes / Files.size(bench.bigLine(false)),
                Math.max(
                                timings.median(Trial.INVERT_BIG, Timing::residentBytes),
                                timings.median(Trial.MIGRATE_BIG, Timing::residentBytes))
                        / 1e9);
    }

    private String compareSections(Workbench bench) throws IOException {
        try (Stream<Path> files = Files.list(bench.folder(trials.get(0)))) {
            return compareBytes(
                    bench,
                    files.map(file -> file.getFileName().toString())
                            .filter(name -> name.endsWith(".sgy"))
                            .toArray(String[]::new));
        }
    }

    private String compareBytes(Workbench bench, String... files) throws IOException {
        for (String file : files) {
            for (Trial other : trials.subList(1, trials.size())) {
                if (Files.mismatch(
                                bench.folder(trials.get(0)).resolve(file),
                                bench.folder(other).resolve(file))
                        >= 0) {
                    return DIFFERENT + " in " + file;
                }
            }
        }
        return "the same bytes";
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
