package beamvel.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.app.job.Inputs;
import beamvel.config.Settings;
import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.crs.CrsOptions;
import beamvel.core.crs.CrsPanel;
import beamvel.core.crs.CrsPlanner;
import beamvel.core.crs.CrsScheme;
import beamvel.core.crs.CrsStack;
import beamvel.core.crs.CrsTrace;
import beamvel.core.model.Trend;
import beamvel.core.work.PlainLoop;
import beamvel.examples.demos.CrsDemo;
import beamvel.examples.demos.DomeFit;
import beamvel.seismic.Survey;
import beamvel.storage.RunFolder;
import beamvel.synthetic.Acquisition;
import beamvel.synthetic.Dome;
import beamvel.synthetic.Earth;
import beamvel.synthetic.SyntheticLine;
import beamvel.synthetic.WaveModelling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CrsTest {
    private static final Dome STEEP = new Dome(1800, 150, 1300, 850);
    private static final Acquisition SMALL =
            new Acquisition(new Axis(48, 0, 12.5), new Axis(16, 25, 25), new Axis(201, 0, 0.004), 22, false);

    @TempDir
    Path scratch;

    private Path write(SyntheticLine line) {
        return line.write(new RunFolder(scratch), "line.sgy");
    }

    private Product.Result crs(Path input, String run, Object... options) {
        return Product.run(Stream.concat(Stream.of("crs", input, "--out", scratch.resolve(run)), Arrays.stream(options))
                .toArray());
    }

    private static void assertWithin(DomeFit fit, double beta, double knip, double kn) {
        assertTrue(fit.betaError() <= beta && fit.knipError() <= knip && fit.knError() <= kn, fit.text());
    }

    @Test
    void theReferenceDomeMeetsItsAim() {
        crs(Shared.path("surveys/dome/survey.su"), "run", "--v0", 2500).expect(0);
        String score = Shared.score("dome", scratch.resolve("run"));
        assertTrue(Product.number(score, "beta_error_deg") <= 0.08, score);
        assertTrue(Product.number(score, "knip_error_pct") <= 0.3, score);
        assertTrue(Product.number(score, "kn_error_pct") <= 2.5, score);
    }

    @Test
    void aSteepNoisyDomeGivesItsParametersVelocityAndAQuieterStack() {
        crs(write(STEEP.record(SMALL, 0.25, 1)), "run", "--v0", 1800).expect(0);
        Path run = scratch.resolve("run");
        assertWithin(DomeFit.read(run, STEEP, 200, 550), 0.3, 1.5, 8);
        double gain = signalToNoise(run.resolve("stack.sgy")) - signalToNoise(run.resolve("cmp-stack.sgy"));
        assertTrue(gain >= 6, gain + " dB");
        // CDP 32 is at 400 m.
        double expected = STEEP.velocity() / Math.cos(Math.toRadians(STEEP.angle(400)));
        assertEquals(1, RmsTable.at(run, 32, STEEP.zeroOffsetTime(400)) / expected, 0.015);
    }

    /** The reflection's height over the RMS where there is none, in dB. */
    private static double signalToNoise(Path file) {
        Grid stack = DomeFit.section(file);
        double signal = 0;
        double noise = 0;
        for (int i = 15; i < 45; i++) {
            int event = stack.down().nearest(STEEP.zeroOffsetTime(stack.along().at(i)));
            signal += stack.get(i, event);
            noise += Numbers.norm(Arrays.copyOfRange(stack.column(i), event + 20, event + 56)) / 6;
        }
        return 20 * Math.log10(signal / noise);
    }

    @Test
    void neitherSchemeLowersASemblanceAndNoiseIsNotRefined() {
        try (Survey survey =
                Survey.open(List.of(write(STEEP.record(SMALL, 0.25, 2))), Inputs.readOptions(Settings.NONE))) {
            for (CrsScheme scheme : CrsScheme.values()) {
                CrsStack method =
                        CrsPlanner.plan(survey.line(), survey, new CrsOptions(scheme, Optional.empty(), 1, 1));
                assertEquals(1, method.estimate() / STEEP.velocity(), 0.05);
                int raised = 0;
                int refined = 0;
                for (CrsPanel panel : PlainLoop.stack(method, survey)) {
                    for (CrsTrace trace : panel.traces()) {
                        refined += trace.refined();
                        for (int i = 0; i < trace.semblance().length; i++) {
                            assertTrue(trace.semblance()[i] >= trace.searched()[i]);
                            raised += trace.semblance()[i] > trace.searched()[i] ? 1 : 0;
                        }
                    }
                }
                assertTrue(
                        raised > 0.9 * refined && refined > 10 * survey.line().count(), raised + " of " + refined);
                assertTrue(refined < 0.3 * survey.line().count() * SMALL.time().count(), "refined " + refined);
            }
        }
    }

    @Test
    void aFileGivesEachMidpointItsOwnV0() throws IOException {
        Path table = Files.writeString(scratch.resolve("v0.csv"), "x_m,v0_m_s\n450,1500\n0,1800\n400,1800\n");
        assertTrue(crs(write(STEEP.record(SMALL, 0, 1)), "run", "--set", "crs.v0-file=" + table)
                .expect(0)
                .out()
                .contains("1500 to 1800"));
        Path run = scratch.resolve("run");
        assertWithin(DomeFit.read(run, STEEP, 200, 400), 0.1, 0.5, 3);
        double sine = Math.sin(Math.toRadians(DomeFit.read(run, STEEP, 499, 501).beta()[0]));
        assertEquals(1500.0 / 1800, sine / Math.sin(Math.toRadians(STEEP.angle(500))), 0.01);
    }

    @Test
    void whatTheMuteLeavesOfADirectArrivalIsNotTakenForAFastReflection() {
        String summary = crs(SmallLine.write(scratch), "run").expect(0).out();
        assertEquals(
                1,
                Double.parseDouble(summary.replaceAll("(?s).*v0 = (\\d+).*", "$1"))
                        / SmallLine.VELOCITY.applyAsDouble(1500, 0),
                0.05,
                summary);
        // CDP 60 is at 1500 m.
        assertEquals(
                1,
                RmsTable.at(scratch.resolve("run"), 60, 0.5)
                        / new Trend(SmallLine.VELOCITY.applyAsDouble(1500, 0), 0.7, 0)
                                .profile(1)
                                .rmsAt(0.5),
                0.02);
    }

    @Test
    void theDirectArrivalsTailSlowsTheShallowVelocityByUnderATenth() {
        Acquisition acquisition =
                new Acquisition(new Axis(24, 0, 50), new Axis(18, 50, 50), new Axis(201, 0, 0.004), 20, false);
        Earth earth = new Earth((x, z) -> 2500, (x, z) -> 0.03 * Earth.thinBed(z - 650, 10));
        crs(write(SyntheticLine.model(new WaveModelling(earth, acquisition, 800, 2400, 100), acquisition)), "run")
                .expect(0);
        assertEquals(1, RmsTable.at(scratch.resolve("run"), 30, 0.15) / 2500, 0.1);
    }

    @Test
    void theDemoRepeatsThePapersExperiment() {
        Product.run("demo", "crs", "--out", scratch).expect(0);
        Function<String, DomeFit> fit =
                run -> DomeFit.read(scratch.resolve(run), CrsDemo.DOME, CrsDemo.FIRST, CrsDemo.LAST);
        assertWithin(fit.apply("clean-paper"), 0.1, 0.5, 3);
        assertWithin(fit.apply("clean-full"), 0.05, 0.15, 1);
        assertWithin(fit.apply(""), 0.1, 0.6, 3);
        assertTrue(Files.exists(scratch.resolve("parameters.png")));
    }

    @Test
    void theMarineVelocitiesAreNearThePublishedOnes() {
        Path marine = Shared.path("field/marine/survey.su");
        assertTrue(crs(marine, "run").expect(2).err().contains("geometry.cmp-spacing"));
        assertTrue(crs(marine, "run", "--set", "geometry.cmp-spacing=13.335")
                .expect(0)
                .out()
                .contains("estimated from the data"));
        assertEquals(1, RmsTable.at(scratch.resolve("run"), 601, 0.69) / 1645, 0.03);
        assertEquals(1, RmsTable.at(scratch.resolve("run"), 601, 2.56) / 2078, 0.03);
    }

    @Test
    void badInputIsRefusedWithItsCause() throws IOException {
        SyntheticLine line = STEEP.record(SMALL, 0, 1);
        Path input = write(line);
        for (String v0 : List.of("2.5", "-1500", "NaN", "fast", "1e6")) {
            assertTrue(crs(input, "run", "--v0=" + v0).expect(2).err().contains("m/s"), v0);
        }
        Path table = scratch.resolve("v0.csv");
        for (Map.Entry<String, String> bad : Map.of(
                        "cdp,v0_m_s\n1,1.8\n", "cannot be 1.8",
                        "cdp,v0_m_s\n1,1800\n1,1900\n", "another v0",
                        "cdp,v0_m_s\n900,1800\n950,1900\n", "no row lies on the line",
                        "1,1800\n9,1900\n", "the line cdp,v0_m_s or x_m,v0_m_s",
                        "station,v0_m_s\n1,1800\n", "does not say where")
                .entrySet()) {
            Files.writeString(table, bad.getKey());
            String err =
                    crs(input, "run", "--set", "crs.v0-file=" + table).expect(2).err();
            assertTrue(err.contains(bad.getValue()), err);
        }
        assertTrue(crs(input, "run", "--v0", 1800, "--set", "crs.v0-file=" + table)
                .expect(2)
                .err()
                .contains("both"));
        Path gather = line.where(x -> x == 400).write(new RunFolder(scratch), "gather.sgy");
        assertTrue(crs(gather, "run").expect(2).err().contains("single CMP"));
        assertFalse(Files.exists(scratch.resolve("run")));
    }

    @Test
    void killsThreadsAndKernelsChangeNoByte() throws IOException {
        Path input = write(STEEP.record(SMALL, 0.25, 3));
        crs(input, "calm", "--threads", 5).expect(0);
        Path killed = scratch.resolve("killed");
        Product.killAt("stacked", "crs", input, "--out", killed, "--threads", 1);
        assertFalse(Files.exists(killed.resolve("vrms.par")), "the kill came too late");
        Product.execute(Product.command(List.of("-Dbeamvel.scalar=true"), "resume", killed))
                .expect(0);
        for (String name :
                List.of("stack.sgy", "cmp-stack.sgy", "beta.sgy", "knip.sgy", "kn.sgy", "semblance.sgy", "vrms.csv")) {
            assertEquals(-1, Files.mismatch(scratch.resolve("calm").resolve(name), killed.resolve(name)), name);
        }
    }
}
