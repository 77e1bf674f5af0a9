package beamvel.benchmarks.jobs;

import beamvel.core.Text;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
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
    SERIAL(Trial.INVERT_LONG_FREE, Trial.INVERT_LONG_64),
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
            case REPORT -> describeReport(bench.folder(first), timings.median(first, Timing::seconds));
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
            case SERIAL -> describeSerial(timings) + "; " + compareBytes(bench, "velocity.sgy");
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

    /** The report and its stack are written last, so the files' times tell how long it took. */
    private static String describeReport(Path run, double jobSeconds) throws IOException {
        File page = run.resolve("report.html").toFile();
        try (Stream<Path> files = Files.list(run)) {
            long before = files.map(Path::toFile)
                    .filter(file -> file.isFile() && file.getName().matches("(?!stack).*\\.(sgy|rsf|bin|csv|par)"))
                    .mapToLong(File::lastModified)
                    .max()
                    .orElseThrow();
            double seconds = (page.lastModified() - before) / 1e3;
            return Text.format(
                    "basin's report adds %.1f %% to the job's time, and has %.2f MB",
                    100 * seconds / (jobSeconds - seconds), page.length() / 1e6);
        }
    }

    private static String describeSerial(Timings timings) {
        double share = timings.median(Trial.INVERT_LONG_64, Timing::serialSeconds)
                / timings.median(Trial.INVERT_LONG_FREE, Timing::seconds);
        return Text.format(
                "%.1f %% of the long line's work is serial, which predicts %.1f times on 16 cores and %.1f on 64",
                100 * share, 1 / (share + (1 - share) / 16), 1 / (share + (1 - share) / 64));
    }

    private String compareBytes(Workbench bench, String file) throws IOException {
        long mismatch = Files.mismatch(
                bench.folder(trials.get(0)).resolve(file),
                bench.folder(trials.get(1)).resolve(file));
        return mismatch < 0 ? "the same bytes" : DIFFERENT;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
