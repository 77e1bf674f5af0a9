package beamvel.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.app.job.JobResult;
import beamvel.config.Settings;
import beamvel.config.TextTable;
import beamvel.core.Gather;
import beamvel.core.Numbers;
import beamvel.core.Station;
import beamvel.storage.RunFolder;
import beamvel.synthetic.HillyEarth;
import beamvel.synthetic.LandSurvey;
import beamvel.synthetic.ModelError;
import beamvel.synthetic.SyntheticLine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LandTest {
    private static final String[] TOMOGRAPHY_ALONE = {"--set", "output.image=false", "--set", "trust.error-bars=false"};

    /** A hammer line: 90 m long, at 250 m/s. */
    private static final LandSurvey SMALL = LandSurvey.over(new HillyEarth(40, 250, 0.04, 0.015, 2), 2.2, 5);

    private static final SyntheticLine SHOTS = SMALL.shoot();

    @TempDir
    Path scratch;

    private Product.Result invert(Path line, String run, Object... more) {
        return Product.run(Stream.of(
                        Stream.of("invert", line, "--out", scratch.resolve(run)),
                        Arrays.stream(TOMOGRAPHY_ALONE),
                        Arrays.stream(more))
                .flatMap(words -> words)
                .toArray());
    }

    private Path write(SyntheticLine line) {
        return line.write(new RunFolder(scratch), "line.sgy");
    }

    private static SyntheticLine changed(UnaryOperator<Gather> change) {
        return new SyntheticLine(SHOTS.gathers().stream().map(change).toList());
    }

    @Test
    void hillsMeetsItsFigures() {
        Path run = scratch.resolve("run");
        String summary = Product.run("invert", Shared.path("surveys/hills/survey.sgy"), "--out", run)
                .expect(0)
                .out();
        String score = Shared.score("hills", run);
        assertTrue(
                Product.number(score, "velocity_error_pct") <= 2.8
                        && Product.number(score, "depth_error_pct") <= 2.8
                        && Product.number(score, "near_surface_error_ms") <= 2.5,
                score);
        assertFalse(summary.contains("relief"), summary);
        TrustTest.assertTrustedWithHonestErrorBars(summary, score);
    }

    @Test
    void theShearLineMatchesItsAuthorsPicks() throws IOException {
        invert(Shared.path("field/shear/survey.sgy"), "run").expect(0);
        double[][] picks = {{0.106, 229}, {0.142, 246}, {0.203, 272}, {0.227, 282}};
        for (double[] pick : picks) {
            assertEquals(pick[1], AccuracyTest.rmsAt(scratch.resolve("run"), 89, pick[0]), 0.08 * pick[1]);
        }
    }

    @Test
    void aHammerLineNeedsNoSettingsAndGivesItsStatics() {
        Path run = scratch.resolve("run");
        JobResult result = Inversions.run(
                "beam2d",
                write(SHOTS),
                run,
                Settings.NONE.with("output.image", "false").with("trust.error-bars", "false"));
        double datum = Math.ceil(SHOTS.gathers().stream()
                .flatMap(gather -> Arrays.stream(gather.receivers()))
                .mapToDouble(Station::elevation)
                .max()
                .orElseThrow());
        ModelError error = SMALL.errorOf(result.model().orElseThrow(), datum);
        assertTrue(error.velocity() < 2.8 && error.depth() < 2.8, error.text());
        assertTrue(
                result.findings().lines().contains("Reversed polarity was corrected at 3 stations."),
                result.findings().lines()::toString);

        double[] found = TextTable.read(run.resolve("statics.csv"), "delay_ms").column("delay_ms");
        double[] truth = Numbers.times(1e3, SMALL.receiverDelays());
        double[] misses = Numbers.plus(Arrays.copyOfRange(found, SMALL.shots().count(), found.length), -1, truth);
        double spread = Numbers.quantile(misses, 0.84) - Numbers.quantile(misses, 0.16);
        assertTrue(
                spread < Numbers.quantile(truth, 0.84) - Numbers.quantile(truth, 0.5),
                "the delays are off by " + spread / 2 + " ms");
    }

    @Test
    void aKillInEachStageChangesNoByteAndEditedPicksAreTakenBack() throws IOException {
        Path line = write(SHOTS);
        invert(line, "calm", "--set", "run.max-iterations=3").expect(0);
        Object[] command = Stream.concat(
                        Stream.of(
                                "invert",
                                line,
                                "--out",
                                scratch.resolve("killed"),
                                "--set",
                                "run.max-iterations=3",
                                "--threads",
                                1),
                        Arrays.stream(TOMOGRAPHY_ALONE))
                .toArray();
        for (String cue : List.of("stacked", "stage: residual statics", "stage: beam tomography")) {
            Product.killAt(cue, command);
        }
        Product.run(command).expect(0);
        assertEquals(TinyLine.results(scratch.resolve("calm")), TinyLine.results(scratch.resolve("killed")));

        List<String> rows = new ArrayList<>(Files.readAllLines(scratch.resolve("calm/first-breaks.csv")));
        rows.subList(rows.size() / 2, rows.size()).clear();
        Path edited = Files.write(scratch.resolve("mine.csv"), rows);
        String progress = invert(line, "mine", "--set", "land.first-breaks=" + edited, "--set", "run.max-iterations=1")
                .expect(0)
                .err();
        assertFalse(progress.contains("stage: first breaks"), progress);
        assertEquals(rows, Files.readAllLines(scratch.resolve("mine/first-breaks.csv")));

        rows.set(4, "1,4,250,1");
        String refusal = invert(line, "bad", "--set", "land.first-breaks=" + Files.write(edited, rows))
                .expect(2)
                .err();
        assertTrue(refusal.contains("line 5") && refusal.contains("seconds"), refusal);
    }

    @Test
    void absurdElevationsAndMutedFirstArrivalsAreNamedAndTheJobGoesOn() {
        Path line = write(changed(gather -> {
            Gather muted = gather.map(j -> {
                float[] trace = gather.traces()[j].clone();
                Arrays.fill(trace, 0, gather.time().nearest(0.2), 0);
                return trace;
            });
            return new Gather(
                    muted.time(),
                    muted.midpoints(),
                    muted.halfOffsets(),
                    muted.traces(),
                    muted.sources(),
                    Arrays.stream(muted.receivers())
                            .map(station ->
                                    station.index() == 20 ? new Station(20, station.position(), 9999, 0) : station)
                            .toArray(Station[]::new));
        }));
        String summary = invert(line, "run", "--set", "beams.slowest=150", "--set", "run.max-iterations=1")
                .expect(0)
                .out();
        assertTrue(summary.contains("absurd at 1 receiver: 9999 m at position 20 m"), summary);
        assertTrue(summary.contains("first breaks could not be picked"), summary);
    }
}
