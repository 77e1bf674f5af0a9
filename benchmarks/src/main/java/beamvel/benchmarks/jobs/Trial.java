package beamvel.benchmarks.jobs;

import beamvel.synthetic.LateralLine;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A process to time. They run in this order, which puts those that are compared side by side. */
enum Trial {
    SUVELAN_BASIN,
    INVERT_BASIN,
    UNCHECKED_BASIN,
    ISOTROPIC_BASIN,
    CRS_DOME,
    VELAN_LONG_1,
    SUVELAN_LONG,
    VELAN_LONG_2,
    INVERT_BASIN_1G,
    INVERT_LONG_2,
    INVERT_LONG_1,
    INVERT_LONG_CORE,
    INVERT_LONG_FREE,
    INVERT_LONG_64,
    PLAIN_LONG,
    ACTORS_LONG,
    DSO_BORN_1,
    DSO_BORN_2,
    DSO_LATERAL_1,
    DSO_LATERAL_2;

    private static final String SUVELAN = "suvelan nv=200 dv=10 fv=1400 dtratio=2 nsmooth=11";
    private static final String VELAN =
            "velan --set velan.count=200 --set velan.step=10 --set velan.first=1400 --set velan.time-step=0.008";
    private static final String DSO = "invert --method dso --set dso.ricker-hz=15 --set dso.layered=true"
            + " --set start.velocity=1500 --set start.gradient=0";
    private static final String DSO_LATERAL =
            "invert --method dso --set " + String.join(" --set ", LateralLine.SETTINGS);

    /** What this machine lacks for the trial. */
    Optional<String> lack(Workbench bench) {
        if (!Files.exists(bench.survey("basin"))) {
            return Optional.of("../shared/surveys");
        }
        return switch (this) {
            case SUVELAN_BASIN, SUVELAN_LONG ->
                unless(Workbench.succeeds("sh", "-c", "command -v suvelan"), "suvelan on the PATH");
            case INVERT_LONG_CORE -> unless(Workbench.succeeds("taskset", "-c", "0", "true"), "taskset");
            case INVERT_LONG_64 -> unless(Files.exists(Path.of("/proc/self/task")), "Linux");
            default -> Optional.empty();
        };
    }

    private static Optional<String> unless(boolean present, String what) {
        return present ? Optional.empty() : Optional.of(what);
    }

    /** Runs in an empty folder. If the process fails, shows its messages and returns nothing. */
    Optional<Timing> run(Workbench bench) throws IOException, InterruptedException {
        Path folder = bench.folder(this);
        Workbench.delete(folder);
        Path log = Path.of(folder + ".log");
        Path out = Path.of(folder + ".out");
        Optional<Timing> timing = Stopwatch.time(
                process(bench).redirectError(log.toFile()).redirectOutput(out.toFile()), this == INVERT_LONG_64);
        if (timing.isEmpty()) {
            System.err.println("  " + this + " failed:\n" + Files.readString(log));
        }
        // Semblance takes gigabytes, whose writing to disk would slow the next trial.
        Files.delete(out);
        if (this == VELAN_LONG_1 || this == VELAN_LONG_2) {
            Workbench.delete(folder);
        }
        return timing;
    }

    private ProcessBuilder process(Workbench bench) throws IOException {
        return switch (this) {
            case SUVELAN_BASIN ->
                command(words(SUVELAN))
                        .redirectInput(bench.sorted(bench.survey("basin")).toFile());
            case SUVELAN_LONG ->
                command(words(SUVELAN))
                        .redirectInput(bench.sorted(bench.longLine()).toFile());
            case INVERT_BASIN -> job(bench, "invert", bench.survey("basin"), 2);
            case UNCHECKED_BASIN -> job(bench, "invert --set trust.error-bars=false", bench.survey("basin"), 2);
            case ISOTROPIC_BASIN -> job(bench, "invert --set anisotropy.model=isotropic", bench.survey("basin"), 2);
            case CRS_DOME -> job(bench, "crs --v0 2500", bench.survey("dome"), 2);
            case VELAN_LONG_1 -> job(bench, VELAN, bench.sorted(bench.longLine()), 1);
            case VELAN_LONG_2 -> job(bench, VELAN, bench.sorted(bench.longLine()), 2);
            case INVERT_BASIN_1G -> inOneGigabyte(job(bench, "invert", bench.survey("basin"), 2));
            case INVERT_LONG_1 -> inOneGigabyte(job(bench, "invert", bench.longLine(), 1));
            case INVERT_LONG_2 -> inOneGigabyte(job(bench, "invert", bench.longLine(), 2));
            case INVERT_LONG_CORE -> onOneCore(inOneGigabyte(job(bench, "invert", bench.longLine(), 1)));
            case INVERT_LONG_FREE -> job(bench, "invert", bench.longLine(), 1);
            case INVERT_LONG_64 -> job(bench, "invert", bench.longLine(), 64);
            case PLAIN_LONG -> engine(bench, "plain");
            case ACTORS_LONG -> engine(bench, "actors");
            case DSO_BORN_1 -> job(bench, DSO, bench.survey("born"), 1);
            case DSO_BORN_2 -> job(bench, DSO, bench.survey("born"), 2);
            case DSO_LATERAL_1 -> job(bench, DSO_LATERAL, bench.lateralLine(), 1);
            case DSO_LATERAL_2 -> job(bench, DSO_LATERAL, bench.lateralLine(), 2);
        };
    }

    private ProcessBuilder job(Workbench bench, String options, Path input, int threads) {
        return command(
                List.of(bench.launcher()),
                words(options),
                List.of(input, "--out", bench.folder(this), "--threads", threads));
    }

    private ProcessBuilder engine(Workbench bench, String which) throws IOException {
        return command(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java")),
                ManagementFactory.getRuntimeMXBean().getInputArguments(),
                List.of("-cp", System.getProperty("java.class.path"), Engine.class.getName()),
                List.of(which, bench.longLine(), bench.folder(this)));
    }

    private static ProcessBuilder inOneGigabyte(ProcessBuilder process) {
        process.environment().merge("JAVA_OPTS", "-Xmx1g", (given, limit) -> given + " " + limit);
        return process;
    }

    /** Otherwise a one-thread JVM compiles and collects on the other cores. */
    private static ProcessBuilder onOneCore(ProcessBuilder process) {
        return process.command(command(words("taskset -c 0"), process.command()).command());
    }

    private static List<String> words(String text) {
        return List.of(text.split(" ", -1));
    }

    private static ProcessBuilder command(List<?>... parts) {
        return new ProcessBuilder(
                Arrays.stream(parts).flatMap(List::stream).map(Object::toString).toList());
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
