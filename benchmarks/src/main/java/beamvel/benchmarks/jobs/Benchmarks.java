package beamvel.benchmarks.jobs;

import beamvel.benchmarks.CrsEvaluations;
import beamvel.benchmarks.replay.ReplayTable;
import beamvel.core.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command behind {@code benchmarks/run}. */
@Command(
        name = "benchmarks/run",
        description = "Time kernels and whole jobs, and print their ratios.",
        subcommands = ReplayTable.class)
public final class Benchmarks implements Callable<Integer> {
    @Parameters(paramLabel = "NAME", description = "${COMPLETION-CANDIDATES}. Default: all but big.")
    List<Comparison> chosen = new ArrayList<>();

    @Option(names = "--repeat", paramLabel = "N", description = "Rounds, of which the median counts. Default: 1.")
    int rounds = 1;

    @Option(names = "--copies", paramLabel = "N", description = "Copies of a survey in the long line. Default: 10.")
    int copies = 10;

    @Option(
            names = "--short-line",
            paramLabel = "NAME",
            description = "The survey that stands for shelf, for a quick trial.")
    String shortLine = "shelf";

    @Option(names = "--copy-of", paramLabel = "NAME", description = "The survey in the long line. Default: basin.")
    String copied = "basin";

    @Option(names = "--gigabytes", paramLabel = "SIZE", description = "The size of the big line. Default: 3.")
    double gigabytes = 3;

    @Option(names = "--surveys", paramLabel = "N", description = "Random lines in the calibration. Default: 60.")
    int surveys = 60;

    @Option(names = "--kernel", paramLabel = "REGEX", description = "The kernel benchmarks to run. Default: all.")
    String kernel = "Benchmark\\.";

    @Option(
            names = "--save",
            paramLabel = "FOLDER",
            description = "Measure nothing, but write the made-up lines there: long.sgy and lateral.sgy.")
    @Nullable
    Path save;

    @Option(names = "--help", usageHelp = true, description = "Show this help.")
    boolean help;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Benchmarks())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    @Override
    public Integer call() throws IOException, InterruptedException, RunnerException {
        if (rounds < 1 || copies < 1 || surveys < 1 || !(gigabytes > 0)) {
            System.err.println("--repeat, --copies, --surveys and --gigabytes must be above 0.");
            return 2;
        }
        if (save == null && !copied.equals("basin") && (chosen.isEmpty() || chosen.contains(Comparison.LENGTH))) {
            System.err.println("The row length needs copies of basin. Name the other rows, such as forecast.");
            return 2;
        }
        if (save != null) {
            try (Workbench bench = workbench()) {
                Files.createDirectories(save);
                for (Path line : List.of(bench.longLine(), bench.lateralLine())) {
                    Files.copy(line, save.resolve(line.getFileName()));
                }
            }
            return 0;
        }
        Set<Comparison> wanted =
                chosen.isEmpty() ? EnumSet.complementOf(EnumSet.of(Comparison.BIG)) : EnumSet.copyOf(chosen);
        System.out.println(Text.format(
                "Java %s, %s, %d cores",
                Runtime.version(),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors()));
        if (wanted.remove(Comparison.KERNELS)) {
            KernelRatios.measure(kernel, rounds).forEach(System.out::println);
        }
        if (wanted.remove(Comparison.SEARCH)) {
            CrsEvaluations.main(new String[0]);
        }
        try (Workbench bench = workbench()) {
            if (wanted.remove(Comparison.CALIBRATION)) {
                Calibration.measure(bench, surveys);
            }
            Set<Trial> trials = EnumSet.noneOf(Trial.class);
            for (Comparison comparison : List.copyOf(wanted)) {
                Optional<String> lack = comparison.trials.stream()
                        .flatMap(trial -> trial.lack(bench).stream())
                        .findFirst();
                if (lack.isPresent()) {
                    System.out.println(comparison + ": skipped, since it needs " + lack.get());
                    wanted.remove(comparison);
                } else {
                    trials.addAll(comparison.trials);
                }
            }
            Timings timings = alternate(trials, bench);
            boolean whole = true;
            for (Comparison comparison : wanted) {
                boolean measured = timings.runs().keySet().containsAll(comparison.trials);
                String figure = measured ? comparison.describe(timings, bench) : "failed";
                System.out.println(comparison + ": " + figure);
                whole &= measured && !figure.contains(Comparison.DIFFERENT);
            }
            return whole ? 0 : 1;
        }
    }

    private Workbench workbench() throws IOException {
        return new Workbench(
                Path.of(System.getProperty("beamvel.root", ".")), copies, copied, shortLine, 1e9 * gigabytes);
    }

    /** Each round runs every trial once, and in the other direction, so that a drifting machine favours none. */
    private Timings alternate(Set<Trial> trials, Workbench bench) throws IOException, InterruptedException {
        Map<Trial, List<Timing>> runs = new EnumMap<>(Trial.class);
        List<Trial> order = new ArrayList<>(trials);
        for (int round = 0; round < rounds; round++) {
            for (Trial trial : order) {
                Optional<Timing> timing = trial.run(bench);
                timing.ifPresent(found -> {
                    runs.computeIfAbsent(trial, key -> new ArrayList<>()).add(found);
                    System.err.println(Text.format("  %-20s %s", trial, found.text()));
                });
            }
            Collections.reverse(order);
        }
        return new Timings(runs);
    }
}
