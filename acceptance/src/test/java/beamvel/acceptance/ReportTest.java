package beamvel.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.core.Axis;
import beamvel.messages.proto.Outcome;
import beamvel.seismic.SeismicFile;
import beamvel.storage.RunFolder;
import beamvel.storage.RunLock;
import beamvel.storage.RunStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the report says of runs in each state, and the files that come with it. */
class ReportTest {
    @TempDir
    Path scratch;

    private static String page(Path run) throws IOException {
        String html = Files.readString(run.resolve("report.html"));
        assertFalse(html.contains("could not be drawn"), html.substring(0, html.indexOf("</section>")));
        return html;
    }

    @Test
    void theBasinsGathersAreFlatAndItsPageCanBeMailed() throws IOException {
        Path run = scratch.resolve("run");
        Product.run("invert", Shared.path("surveys/basin/survey.sgy"), "--out", run)
                .expect(0);
        assertTrue(page(run).contains("The gathers are flat"));
        assertTrue(Files.size(run.resolve("report.html")) < 5_000_000);
    }

    @Test
    void aWrongModelIsCalledOut() throws IOException {
        Path run = scratch.resolve("run");
        Product.run(
                        "invert",
                        SmallLine.write(scratch),
                        "--out",
                        run,
                        "--set",
                        "start.velocity=2400",
                        "--set",
                        "start.gradient=0",
                        "--set",
                        "run.max-iterations=0")
                .expect(0);
        assertTrue(page(run).contains("Not converged"));
        assertTrue(page(run).contains("The gathers are not flat"));
    }

    @Test
    void figuresNeedNoGraphicsModuleAndDoNotDependOnThreads() throws IOException {
        Path line = SmallLine.write(scratch);
        Path bare = scratch.resolve("bare");
        Path usual = scratch.resolve("usual");
        List<String> withoutDesktop =
                List.of("--limit-modules=java.base,java.logging,java.management,java.sql,jdk.unsupported,jdk.charsets");
        Product.execute(Product.command(withoutDesktop, "invert", line, "--out", bare, "--threads", 1))
                .expect(0);
        Product.run("invert", line, "--out", usual, "--threads", 3).expect(0);
        page(bare);
        for (String name : List.of("stack.sgy", "velocity.png", "gathers.png", "stack.png", "moveout.png")) {
            assertArrayEquals(Files.readAllBytes(usual.resolve(name)), Files.readAllBytes(bare.resolve(name)), name);
        }
        try (SeismicFile stack = SeismicFile.open(usual.resolve("stack.sgy"))) {
            int middle = stack.layout().traces() / 2;
            float[] trace = stack.samples(middle);
            double x = stack.headers().get(middle).source().east();
            double surface = SmallLine.VELOCITY.applyAsDouble(x, 0);
            double bed = 2 / 0.7 * Math.log(1 + 0.7 * (500 + 25 * Math.sin(x / 500)) / surface);
            Axis time = new Axis(trace.length, 0, stack.layout().interval());
            int peak = IntStream.range(time.nearest(bed - 0.08), time.nearest(bed + 0.08))
                    .reduce((a, b) -> Math.abs(trace[b]) > Math.abs(trace[a]) ? b : a)
                    .orElseThrow();
            assertEquals(bed, time.at(peak), 0.025, "the middle bed's time, within half a period");
        }
    }

    @Test
    void aSingleMidpointGetsProfiles() throws IOException {
        Path run = scratch.resolve("run");
        Product.run("invert", Shared.path("surveys/layers/survey.sgy"), "--out", run)
                .expect(0);
        assertTrue(page(run).contains("Change from the start"));
        assertFalse(page(run).contains("\"title\":\"Fold\""));
    }

    @Test
    void theCommandDrawsARunInAnyState() throws IOException {
        Path line = SmallLine.write(scratch);
        Path run = scratch.resolve("run");
        RunFolder folder = new RunFolder(run);
        Product.run("report", run).expect(2);
        Product.killAt("iteration 1 ", "invert", line, "--out", run);
        Product.run("report", run).expect(0);
        assertTrue(page(run).contains("the job was interrupted at iteration"));
        assertTrue(page(run).contains("id=\"stack\""));
        assertFalse(Files.exists(run.resolve("stack.sgy")));

        try (RunLock lock = RunLock.take(folder);
                RunStore store = RunStore.open(folder)) {
            Product.run("report", run).expect(0);
            assertTrue(page(run).contains("still running"));
            store.putOutcome(
                    Outcome.newBuilder().setFailure("the disk is full.").build());
        }
        Path away = Files.move(line, scratch.resolve("away.sgy"));
        assertTrue(Product.run("report", run).expect(0).err().contains("no sections"));
        assertTrue(
                page(run).contains("The job failed at iteration") && page(run).contains("the disk is full."));

        Files.move(away, line);
        Product.run("resume", run).expect(0);
        String finished = page(run);
        assertTrue(finished.contains("Converged") && finished.contains("after a resumption"));
        Files.delete(line);
        Product.run("report", run).expect(2);
        assertEquals(finished, page(run));
    }
}
