package beamvel.benchmarks.jobs;

import beamvel.core.Text;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Scores each copy in the long line with the reference scorer. Basin's scored region lies away from the joins. */
final class LongLineAccuracy {
    private static final List<String> AXES = List.of("east", "north");
    private static final String VELOCITY = "velocity_error_pct";
    private static final String DEPTH = "depth_error_pct";

    private LongLineAccuracy() {}

    static String describe(Workbench bench, Path basinRun, Path longRun) throws IOException, InterruptedException {
        if (!Workbench.succeeds(Workbench.PYTHON, "-c", "import numpy")) {
            return "accuracy: skipped, since it needs python3-numpy";
        }
        Path basin = bench.shared("surveys/basin");
        Path moved = Files.createDirectories(bench.scratch("truth"));
        Files.write(moved.resolve("truth.f32"), Files.readAllBytes(basin.resolve("truth.f32")));
        LongLine line = LongLine.of(bench.survey("basin"));
        DoubleSummaryStatistics velocity = new DoubleSummaryStatistics();
        DoubleSummaryStatistics depth = new DoubleSummaryStatistics();
        for (int copy = 0; copy < bench.copies; copy++) {
            String truth = Files.readString(basin.resolve("truth.json"));
            for (int axis = 0; axis < AXES.size(); axis++) {
                double origin = number(truth, AXES.get(axis)) + line.shiftInMetres(copy, axis);
                truth = find(truth, AXES.get(axis)).replaceFirst("$1" + origin);
            }
            Files.writeString(moved.resolve("truth.json"), truth);
            String score = score(bench, moved, longRun);
            velocity.accept(number(score, VELOCITY));
            depth.accept(number(score, DEPTH));
        }
        String alone = score(bench, basin, basinRun);
        return Text.format(
                "accuracy: velocity / depth errors of %.2f / %.2f %% on basin; over its copies %.2f / %.2f %% on"
                        + " average, %.2f / %.2f %% at worst",
                number(alone, VELOCITY),
                number(alone, DEPTH),
                velocity.getAverage(),
                depth.getAverage(),
                velocity.getMax(),
                depth.getMax());
    }

    private static String score(Workbench bench, Path truth, Path run) throws IOException, InterruptedException {
        Process scorer = new ProcessBuilder(
                        Workbench.PYTHON,
                        "-B",
                        bench.shared("surveys/score.py").toString(),
                        truth.toString(),
                        run.toString())
                .redirectErrorStream(true)
                .start();
        String score = new String(scorer.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (scorer.waitFor() != 0) {
            throw new IOException("the scorer failed: " + score);
        }
        return score;
    }

    private static double number(String json, String name) {
        return Double.parseDouble(find(json, name).group(2));
    }

    private static Matcher find(String json, String name) {
        Matcher matcher = Pattern.compile("(\"" + name + "\": *)([-+.\\deE]+)").matcher(json);
        if (!matcher.find()) {
            throw new IllegalStateException(name + " is not in " + json);
        }
        return matcher;
    }
}
