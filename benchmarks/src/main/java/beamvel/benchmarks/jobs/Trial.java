package beamvel.benchmarks.jobs;

import beamvel.storage.RunFolder;
import beamvel.storage.TimelineFile;
import beamvel.synthetic.LateralLine;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.InetAddress;
import java.net.ServerSocket;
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
    SUVELAN_SHELF,
    INVERT_SHELF_CORES,
    INVERT_SHELF_CORE,
    INVERT_SHELF_64,
    CRS_DOME,
    VELAN_LONG_1,
    SUVELAN_LONG,
    VELAN_LONG_2,
    INVERT_BASIN_1G,
    INVERT_LONG_2,
    INVERT_LONG_1,
    INVERT_LONG_CORE,
    INVERT_LONG_WORKER,
    MIGRATE_LONG_CORE,
    MIGRATE_LONG_WORKER,
    INVERT_FIFTH,
    MIGRATE_FIFTH,
    INVERT_BIG,
    MIGRATE_BIG,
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
            case SUVELAN_BASIN, SUVELAN_SHELF, SUVELAN_LONG ->
                unless(Workbench.succeeds("sh", "-c", "command -v suvelan"), "suvelan on the PATH");
            case INVERT_SHELF_CORES, INVERT_SHELF_CORE, INVERT_LONG_CORE, MIGRATE_LONG_CORE ->
                unless(
                        Workbench.succeeds("taskset", "-c", "0", "true")
                                && Workbench.succeeds("taskset", "-c", "1", "true"),
                        "taskset, and the cores 0 and 1");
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
        Optional<Timing> timing =
                time(bench, process(bench).redirectError(log.toFile()).redirectOutput(out.toFile()));
        if (timing.isEmpty()) {
            System.err.println("  " + this + " failed:\n" + Files.readString(log));
        }
        // Semblance takes gigabytes, whose writing to disk would slow the next trial.
        Files.delete(out);
        if (this == VELAN_LONG_1 || this == VELAN_LONG_2) {
            Workbench.delete(folder);
        }
        return timing.map(found -> found.with(TimelineFile.read(new RunFolder(folder))));
    }

    /** A worker starts together with its job, so that its start-up and its cold compiler count. */
    private Optional<Timing> time(Workbench bench, ProcessBuilder job) throws IOException, InterruptedException {
        if (this != INVERT_LONG_WORKER && this != MIGRATE_LONG_WORKER) {
            return Stopwatch.time(job);
        }
        String address;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            address = "127.0.0.1:" + free.getLocalPort();
        }
        Process worker = pinned(
                        "1",
                        inHeap("1g", command(List.of(bench.launcher()), words("worker --threads 1 --join " + address))))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            return Stopwatch.time(job.command(
                    command(job.command(), List.of("--listen", address)).command()));
        } finally {
            worker.destroyForcibly().waitFor();
        }
    }

    private ProcessBuilder process(Workbench bench) throws IOException {
        return switch (this) {
            case SUVELAN_BASIN ->
                command(words(SUVELAN))
                        .redirectInput(bench.sorted(bench.survey("basin")).toFile());
            case SUVELAN_LONG ->
                command(words(SUVELAN))
                        .redirectInput(bench.sorted(bench.longLine()).toFile());
            case SUVELAN_SHELF ->
                command(words(SUVELAN))
                        .redirectInput(
                                bench.sorted(bench.survey(bench.shortLine)).toFile());
            case INVERT_SHELF_CORES -> pinned("0,1", job(bench, "invert", bench.survey(bench.shortLine), 2));
            case INVERT_SHELF_CORE -> pinned("0", job(bench, "invert", bench.survey(bench.shortLine), 1));
            case INVERT_SHELF_64 -> job(bench, "invert", bench.survey(bench.shortLine), 64);
            case INVERT_BASIN -> job(bench, "invert", bench.survey("basin"), 2);
            case UNCHECKED_BASIN -> job(bench, "invert --set trust.error-bars=false", bench.survey("basin"), 2);
            case ISOTROPIC_BASIN -> job(bench, "invert --set anisotropy.model=isotropic", bench.survey("basin"), 2);
            case CRS_DOME -> job(bench, "crs --v0 2500", bench.survey("dome"), 2);
            case VELAN_LONG_1 -> job(bench, VELAN, bench.sorted(bench.longLine()), 1);
            case VELAN_LONG_2 -> job(bench, VELAN, bench.sorted(bench.longLine()), 2);
            case INVERT_BASIN_1G -> inHeap("1g", job(bench, "invert", bench.survey("basin"), 2));
            case INVERT_LONG_1 -> inHeap("1g", job(bench, "invert", bench.longLine(), 1));
            case INVERT_LONG_2 -> inHeap("1g", job(bench, "invert", bench.longLine(), 2));
            case INVERT_LONG_CORE, INVERT_LONG_WORKER ->
                pinned("0", inHeap("1g", job(bench, "invert", bench.longLine(), 1)));
            case MIGRATE_LONG_CORE, MIGRATE_LONG_WORKER ->
                pinned("0", inHeap("1g", migration(bench, bench.longLine(), 1)));
            case INVERT_FIFTH, INVERT_BIG -> inHeap("4g", job(bench, "invert", bench.bigLine(this == INVERT_BIG), 2));
            case MIGRATE_FIFTH, MIGRATE_BIG -> inHeap("4g", migration(bench, bench.bigLine(this == MIGRATE_BIG), 2));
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

    /** In a gradient near that of basin, so that it needs no inversion before it. */
    private ProcessBuilder migration(Workbench bench, Path input, int threads) throws IOException {
        Path model = Files.writeString(bench.scratch("gradient.csv"), "depth_m,velocity_m_s\n0,1700\n3000,3500\n");
        return command(job(bench, "migrate", input, threads).command(), List.of("--velocity", model));
    }

    private ProcessBuilder engine(Workbench bench, String which) throws IOException {
        return command(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java")),
                ManagementFactory.getRuntimeMXBean().getInputArguments(),
                List.of("-cp", System.getProperty("java.class.path"), Engine.class.getName()),
                List.of(which, bench.longLine(), bench.folder(this)));
    }

    private static ProcessBuilder inHeap(String size, ProcessBuilder process) {
        process.environment().merge("JAVA_OPTS", "-Xmx" + size, (given, limit) -> given + " " + limit);
        return process;
    }

    /** Otherwise a one-thread JVM compiles and collects on the other cores. */
    private static ProcessBuilder pinned(String cores, ProcessBuilder process) {
        return process.command(
                command(words("taskset -c " + cores), process.command()).command());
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
