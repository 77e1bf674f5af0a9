package beamvel.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.api.Cancellation;
import beamvel.api.Job;
import beamvel.api.Listener;
import beamvel.api.Section;
import beamvel.app.job.JobResult;
import beamvel.config.Settings;
import beamvel.core.trust.Verdict;
import beamvel.storage.RunFolder;
import beamvel.synthetic.ModelError;
import beamvel.synthetic.RandomLine;
import beamvel.synthetic.SyntheticLine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Error bars hold the truth without padding, and the verdict tells good runs from bad. */
class TrustTest {
    @TempDir
    Path folder;

    private String invert(Path line, String name, String... more) {
        return Product.run(Stream.concat(
                                Stream.of("invert", line, "--out", folder.resolve(name), "--set", "output.image=false"),
                                Arrays.stream(more))
                        .toArray())
                .expect(0)
                .out();
    }

    /** For the tests that invert a reference survey anyway. */
    static void assertTrustedWithHonestErrorBars(String summary, String score) {
        assertTrue(summary.startsWith("Verdict: trusted."), summary);
        assertCalibrated(score);
    }

    /** Multiples that pull the deep velocities down; anisotropy on short offsets; and a base that is wholly wrong. */
    @ParameterizedTest
    @ValueSource(longs = {1044, 1007, 10})
    void aHardLineIsEitherRightOrNotTrusted(long seed) {
        RandomLine line = new RandomLine(seed);
        JobResult result = Inversions.run(
                "beam2d",
                line.model().write(new RunFolder(folder), "line.sgy"),
                folder.resolve("run"),
                Settings.NONE.with("output.image", "false"));
        double error = ModelError.of(result.model().orElseThrow(), line.truth(), line.region())
                .velocity();
        Verdict verdict = result.findings().verdict().orElseThrow();
        assertTrue(
                verdict.grade() == Verdict.Grade.TRUSTED
                        ? error < 4
                        : !verdict.doubts().isEmpty(),
                error + " % off: " + verdict);
    }

    private static void assertCalibrated(String score) {
        assertTrue(Product.number(score, "within_2_sigma_pct") >= 85, score);
        assertTrue(Product.number(score, "sigma_to_error") <= 3 || Product.number(score, "sigma_pct") < 1, score);
    }

    @Test
    void theVerdictIsEverywhereAndTheErrorBarsSurviveAStopAndACleaning() throws IOException {
        Path line = SmallLine.write(folder);
        Path whole = folder.resolve("whole");
        assertTrue(invert(line, "whole", "--threads", "2").startsWith("Verdict: trusted."));
        assertTrue(Product.run("status", whole, "--json")
                .out()
                .contains("\"verdict\":\"trusted\",\"reasons\":[\"Down to"));
        String page = Files.readString(whole.resolve("report.html"));
        assertTrue(page.contains("<h2>Verdict</h2>\n<p class=\"good\">Verdict: trusted."));
        assertTrue(page.indexOf("<h2>Uncertainty") < page.indexOf("<h2>At a midpoint"));

        Path stopped = folder.resolve("stopped");
        Cancellation cancellation = new Cancellation();
        Listener inTheRefits = new Listener() {
            @Override
            public void noted(String text) {
                if (text.contains("inversions for the error bars")) {
                    cancellation.cancel();
                }
            }
        };
        assertThrows(
                CancellationException.class,
                () -> Job.invert(line, stopped)
                        .set("output.image", "false")
                        .threads(1)
                        .run(inTheRefits, cancellation));
        Job.resume(stopped).threads(1).run();
        for (Section.Kind kind : List.of(Section.Kind.UNCERTAINTY, Section.Kind.DEPTH_UNCERTAINTY)) {
            assertEquals(-1, Files.mismatch(whole.resolve(kind.file()), stopped.resolve(kind.file())));
        }

        Product.run("clean", whole).expect(0);
        assertTrue(Product.run("status", whole).out().contains("trusted"));
    }

    @Test
    void tracesThatContradictTheirReadingAreNotTrustedHoweverWellTheyFit() {
        String summary = invert(Shared.path("awkward/late-pulse.sgy"), "run");
        assertTrue(summary.startsWith("Verdict: doubtful.") && summary.contains("far more harm"), summary);
    }

    @Test
    void aModelThatIsNotCheckedIsNotTrusted() {
        String summary = invert(SmallLine.write(folder), "run", "--set", "trust.error-bars=false");
        assertTrue(summary.startsWith("Verdict: doubtful.") && summary.contains("has not been checked"), summary);
        assertFalse(Files.exists(folder.resolve("run/uncertainty.sgy")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"noise", "shuffled"})
    void aLineWithoutMoveoutIsUnusable(String kind) {
        Random random = new Random(7);
        SyntheticLine line = kind.equals("noise")
                ? SmallLine.LINE.withNoise(1000, 18, 7)
                : new SyntheticLine(SmallLine.LINE.gathers().stream()
                        .map(gather -> {
                            List<float[]> traces = new ArrayList<>(Arrays.asList(gather.traces()));
                            Collections.shuffle(traces, random);
                            return gather.map(traces::get);
                        })
                        .toList());
        String summary = invert(line.write(new RunFolder(folder), "line.sgy"), "run");
        assertTrue(summary.startsWith("Verdict: unusable."), summary);
    }
}
