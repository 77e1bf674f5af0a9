package beamvel.benchmarks.replay;

import beamvel.core.Text;
import beamvel.core.timing.Fork;
import beamvel.core.timing.Period;
import beamvel.core.timing.Work;
import beamvel.storage.RunFolder;
import beamvel.storage.TimelineFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command behind {@code benchmarks/run replay-of RUN}. */
@Command(name = "replay-of", description = "Print where a run's time went, and what more cores would make of it.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class ReplayTable implements Callable<Integer> {
    /** Loops with less of the run's CPU time are not listed. */
    private static final double LEAST_SHARE = 0.001;

    @Parameters(paramLabel = "RUN", description = "The folder of a run.")
    Path run;

    @Option(
            names = "--cores",
            split = ",",
            paramLabel = "N",
            defaultValue = "2,16,64",
            description = "Default: 2,16,64.")
    List<Integer> cores;

    @Option(names = "--loops", description = "List the rounds and loops of each stage, each replayed by itself.")
    boolean loops;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new ReplayTable()).execute(arguments));
    }

    @Override
    public Integer call() {
        List<Period> periods = TimelineFile.read(new RunFolder(run));
        if (periods.isEmpty() || cores.stream().anyMatch(count -> count < 1)) {
            System.err.println("Name the folder of a run that has ended, and at least 1 core.");
            return 2;
        }
        System.out.println(Text.format("%-50s %8s %8s %8s %8s", "seconds", "elapsed", "work CPU", "Java CPU", "serial")
                + cores.stream()
                        .map(count -> Text.format(" %8s", "on " + count))
                        .collect(Collectors.joining()));
        double one = Replay.seconds(periods, 1);
        for (Period period : periods) {
            System.out.println(row(period.name(), List.of(period)));
            if (loops) {
                list(List.of(new Scaled(period.work(), 1, 1)), "  ", 1e9 * LEAST_SHARE * one);
            }
        }
        System.out.println(row("in all", periods));
        System.out.println(Text.format("%-86s", "times as fast as 1 core")
                + cores.stream()
                        .map(count -> Text.format(" %8.2f", one / Replay.seconds(periods, count)))
                        .collect(Collectors.joining()));
        return 0;
    }

    private String row(String name, List<Period> periods) {
        return Text.format(
                        "%-50.50s %8.2f %8.2f %8.2f %8.2f",
                        name,
                        periods.stream().mapToLong(Period::elapsed).sum() / 1e9,
                        periods.stream()
                                        .mapToLong(period -> period.work().cpu())
                                        .sum()
                                / 1e9,
                        periods.stream().mapToLong(Period::aside).sum() / 1e9,
                        periods.stream()
                                        .mapToLong(period -> period.work().serial())
                                        .sum()
                                / 1e9)
                + cores.stream()
                        .map(count -> Text.format(" %8.2f", Replay.seconds(periods, count)))
                        .collect(Collectors.joining());
    }

    private record Scaled(Work work, double time, double times) {}

    /** The sums over the loops of one name. */
    private static final class Loops {
        final List<Scaled> samples = new ArrayList<>();
        final List<Scaled> items = new ArrayList<>();
        double cpu;
        double before;
        double times;

        void add(Scaled owner, Fork fork) {
            Fork alone =
                    new Fork(fork.name(), 0, fork.inside(), fork.times(), fork.atOnce(), fork.turns(), fork.items());
            samples.add(new Scaled(new Work(List.of(alone), 0), owner.time(), owner.times()));
            fork.items()
                    .forEach(item ->
                            items.add(new Scaled(item, owner.time() * fork.scale(), owner.times() * fork.times())));
            cpu += owner.time() * fork.inside();
            before += owner.time() * fork.before();
            times += owner.times() * fork.times();
        }
    }

    /** Under "serial" stands the time of one thread that led up to the loops. */
    private void list(List<Scaled> works, String indent, double least) {
        Map<String, Loops> named = new HashMap<>();
        for (Scaled owner : works) {
            for (Fork fork : owner.work().forks()) {
                named.computeIfAbsent(fork.name(), unused -> new Loops()).add(owner, fork);
            }
        }
        named.entrySet().stream()
                .filter(entry -> entry.getValue().cpu + entry.getValue().before > least)
                .sorted(Comparator.comparingDouble(entry -> -entry.getValue().cpu))
                .forEach(entry -> {
                    Loops all = entry.getValue();
                    String name = Text.format(
                            "%s%s, %.0f x %d items",
                            indent, entry.getKey(), all.times, all.items.size() / all.samples.size());
                    StringBuilder row = new StringBuilder(
                            Text.format("%-59.59s %8.2f %17.2f", name, all.cpu / 1e9, all.before / 1e9));
                    for (int count : cores) {
                        row.append(Text.format(
                                " %8.2f",
                                all.samples.stream()
                                        .mapToDouble(sample -> sample.time() * Replay.seconds(sample.work(), count))
                                        .sum()));
                    }
                    System.out.println(row);
                    list(all.items, indent + "  ", least);
                });
    }
}
