package beamvel.benchmarks.jobs;

import beamvel.benchmarks.ClockBenchmark;
import beamvel.core.Text;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs JMH, and compares the runs of each benchmark that differ only in their parameter {@code path}. */
final class KernelRatios {
    private KernelRatios() {}

    static List<String> measure(String pattern, int forks) throws RunnerException {
        Runner runner = new Runner(new OptionsBuilder()
                .include(pattern)
                .include(ClockBenchmark.class.getName())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(forks)
                .warmupIterations(3)
                .warmupTime(TimeValue.milliseconds(400))
                .measurementIterations(5)
                .measurementTime(TimeValue.milliseconds(200))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build());
        Map<String, Map<String, Double>> times = new TreeMap<>();
        for (RunResult result : runner.run()) {
            times.computeIfAbsent(name(result), key -> new TreeMap<>())
                    .put(
                            Objects.requireNonNullElse(result.getParams().getParam("path"), "time"),
                            result.getPrimaryResult().getStatistics().getPercentile(50));
        }
        double cycle = Objects.requireNonNull(times.get("Clock.cycle"))
                .values()
                .iterator()
                .next();
        return times.entrySet().stream()
                .map(entry -> entry.getKey() + ": " + describe(entry.getValue(), cycle))
                .toList();
    }

    private static String name(RunResult result) {
        return result.getParams().getBenchmark().replaceAll(".*\\.(\\w+)Benchmark\\.", "$1.")
                + result.getParams().getParamsKeys().stream()
                        .filter(key -> !key.equals("path"))
                        .map(key -> " " + key + "=" + result.getParams().getParam(key))
                        .collect(Collectors.joining());
    }

    private static String describe(Map<String, Double> times, double cycle) {
        Double scalar = times.get("scalar");
        Double vector = times.get("vector");
        return (scalar == null || vector == null ? "" : Text.format("vector %.1f times as fast; ", scalar / vector))
                + times.entrySet().stream()
                        .map(entry -> Text.format(
                                "%s %.2f ns (%.1f cycles)", entry.getKey(), entry.getValue(), entry.getValue() / cycle))
                        .collect(Collectors.joining(", "));
    }
}
