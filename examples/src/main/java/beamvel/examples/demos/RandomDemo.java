package beamvel.examples.demos;

import beamvel.app.demo.Demo;
import beamvel.app.demo.DemoContext;
import beamvel.app.job.JobResult;
import beamvel.config.Settings;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.storage.RunFolder;
import beamvel.synthetic.ModelError;
import beamvel.synthetic.RandomSurvey;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** The accuracy benchmark: thirty random earths, each modelled with the wave equation and inverted with the defaults. */
public final class RandomDemo implements Demo {
    /** Seeds from 0. The defaults were chosen on seeds from 100, so these are unseen. */
    private static final int SURVEYS = 30;

    private record Outcome(String survey, ModelError error, boolean warned) {}

    @Override
    public String name() {
        return "random";
    }

    @Override
    public String description() {
        return "thirty random surveys, with the median and the worst error (some minutes)";
    }

    @Override
    public void run(DemoContext context) {
        List<Outcome> outcomes = IntStream.range(0, SURVEYS)
                .mapToObj(seed -> invert(context, seed))
                .toList();
        context.print(Text.format("%-36s %9s %9s", "seed and survey", "velocity", "depth"));
        for (Outcome outcome : outcomes) {
            context.print(Text.format(
                    "%-36s %7.2f %% %7.2f %%%s",
                    outcome.survey(),
                    outcome.error().velocity(),
                    outcome.error().depth(),
                    outcome.warned() ? "  warned" : ""));
        }
        double[] velocity = outcomes.stream()
                .mapToDouble(outcome -> outcome.error().velocity())
                .toArray();
        double[] depth = outcomes.stream()
                .mapToDouble(outcome -> outcome.error().depth())
                .toArray();
        context.print("Median: " + new ModelError(Numbers.median(velocity), Numbers.median(depth)).text() + ".");
        context.print("Worst: " + new ModelError(Numbers.maxAbs(velocity), Numbers.maxAbs(depth)).text() + ".");
    }

    private static Outcome invert(DemoContext context, int seed) {
        RandomSurvey survey = new RandomSurvey(seed);
        String name = seed + ": " + survey.describe();
        context.note(name);
        String file = "survey-" + seed + ".sgy";
        Path path = context.folder().path().resolve(file);
        if (!Files.exists(path)) {
            survey.model().write(context.folder(), file);
        }
        JobResult result = context.run(
                "beam2d", path, new RunFolder(context.folder().path().resolve("run-" + seed)), Settings.NONE);
        return new Outcome(
                name,
                ModelError.of(result.model().orElseThrow(), survey.truth(), survey.region()),
                !result.findings().warnings().isEmpty());
    }
}
