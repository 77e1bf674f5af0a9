package beamvel.acceptance;

import beamvel.app.job.JobKind;
import beamvel.app.job.JobKinds;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A short job of each method, for tests of what all methods share. */
final class EveryMethod {
    private static final Map<String, List<String>> SETTINGS = Map.of(
            // Fine enough for several panels, so that workers get some.
            "migrate",
            List.of("migrate.dx=5"),
            "velan",
            List.of("velan.count=30", "velan.step=50"),
            "dso",
            List.of(
                    "dso.ricker-hz=14",
                    "dso.highest-hz=16",
                    "dso.last-shot=4",
                    "dso.source-depth=10",
                    "dso.receiver-depth=10",
                    "run.max-iterations=1"));

    private EveryMethod() {}

    static List<String> names() {
        return Stream.concat(JobKinds.INVERSIONS.stream().map(JobKind::name), Stream.of("velan", "crs", "migrate"))
                .toList();
    }

    static Object[] command(String method, Path line, Path run, Object... more) {
        boolean inversion = JobKinds.INVERSIONS.contains(JobKinds.named(method));
        List<Object> words = new ArrayList<>(inversion ? List.of("invert", "--method", method) : List.of(method));
        words.addAll(List.of(line, "--out", run));
        SETTINGS.getOrDefault(method, inversion ? List.of("run.max-iterations=12") : List.of())
                .forEach(setting -> words.addAll(List.of("--set", setting)));
        if (method.equals("migrate")) {
            words.addAll(List.of("--velocity", modelBeside(line)));
        }
        words.addAll(List.of(more));
        return words.toArray();
    }

    private static Path modelBeside(Path line) {
        try {
            return Files.writeString(line.resolveSibling("model.csv"), "depth_m,velocity_m_s\n0,1800\n1000,2500\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
