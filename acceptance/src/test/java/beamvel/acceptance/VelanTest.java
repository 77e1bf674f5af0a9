package beamvel.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.app.job.Inputs;
import beamvel.config.Settings;
import beamvel.config.TextTable;
import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.velan.ScanDesign;
import beamvel.core.velan.ScanPanel;
import beamvel.core.velan.VelocityAnalysis;
import beamvel.core.work.GatherBlocks;
import beamvel.examples.demos.CrsDemo;
import beamvel.seismic.SeismicFile;
import beamvel.seismic.Survey;
import beamvel.storage.RunFolder;
import beamvel.synthetic.Dome;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VelanTest {
    @TempDir
    Path scratch;

    /** The textbook semblance at one time, with suvelan's conventions for the mute and the window. */
    private static double plainSemblance(Gather gather, ScanDesign design, double velocity, double time) {
        Axis axis = gather.time();
        int first = (int) Math.round(time / axis.step()) - design.window() / 2;
        double power = 0;
        double energy = 0;
        for (int i = Math.max(0, first); i < first + design.window(); i++) {
            double sum = 0;
            double squares = 0;
            int live = 0;
            for (int j = 0; j < gather.fold(); j++) {
                double shift = 2 * gather.halfOffsets()[j] / velocity;
                double place = axis.indexOf(Math.hypot(i * axis.step(), shift));
                int muted = (int) (shift / Math.sqrt(Numbers.square(design.stretchMute()) - 1) / axis.step());
                if (i >= muted && i * axis.step() >= axis.origin() && place < axis.count() - 1) {
                    float[] trace = gather.traces()[j];
                    int above = (int) place;
                    double value = trace[above] + (place - above) * (trace[above + 1] - trace[above]);
                    sum += value;
                    squares += value * value;
                    live += value != 0 ? 1 : 0;
                }
            }
            power += sum * sum;
            energy += live * squares;
        }
        return energy > 0 ? power / energy : 0;
    }

    /** With one pattern all gathers share their offsets, and with 20 none do. Some traces are missing or dead. */
    @Property(tries = 25, seed = "1")
    void anyGeometryGivesThePlainSemblance(@ForAll long seed, @ForAll @IntRange(min = 1, max = 20) int patterns) {
        Random random = new Random(seed);
        Axis time = new Axis(60, 0.0041 * random.nextInt(-1, 3), 0.004);
        double scale = Math.pow(10, random.nextInt(-25, 25));
        List<Gather> gathers = new ArrayList<>();
        for (int g = 0; g < 20; g++) {
            double near = 5.3 + 1.7 * (g % patterns);
            double[] halfOffsets = IntStream.range(0, 12)
                    .filter(j -> j == 0 || random.nextInt(8) > 0)
                    .mapToDouble(j -> near + 37 * Math.floorDiv(j, 2))
                    .toArray();
            float[][] traces = new float[halfOffsets.length][time.count()];
            for (float[] trace : traces) {
                for (int i = random.nextInt(8) == 0 ? trace.length : 0; i < trace.length; i++) {
                    trace[i] = (float) (scale * random.nextGaussian());
                }
            }
            gathers.add(new Gather(time, new double[halfOffsets.length], halfOffsets, traces));
        }
        double[] positions = Numbers.tabulate(20, g -> g);
        Line line = new Line(time, new int[20], positions, 1, true, new int[20], positions, positions);
        ScanDesign design = new ScanDesign(new Axis(5, 1500, 411), new Axis(23, 0, 0.0103), random.nextInt(1, 12), 1.7);
        ScanPanel panel = new VelocityAnalysis(new GatherBlocks(line, 20), design).stack(0, gathers);
        for (int i = 0; i < 20 * 5; i++) {
            Gather gather = gathers.get(i / 5);
            double velocity = design.velocities().at(i % 5);
            assertArrayEquals(
                    Numbers.tabulate(
                            23,
                            k -> plainSemblance(
                                    gather, design, velocity, design.times().at(k))),
                    panel.read(i / 5, i % 5, new double[23]),
                    1e-3);
        }
    }

    @Test
    void marinePeaksAreThoseOfThePlainScanAndNearThePublishedPicks() throws IOException {
        Path input = Shared.path("field/marine/survey.su");
        Product.run(
                        "velan",
                        input,
                        "--out",
                        scratch,
                        "--set",
                        "velan.first=1400",
                        "--set",
                        "velan.step=10",
                        "--set",
                        "velan.count=200")
                .expect(0);
        ScanDesign design = new ScanDesign(new Axis(200, 1400, 10), new Axis(375, 0, 0.016), 10, 1.5);
        try (Survey survey = Survey.open(List.of(input), Inputs.readOptions(Settings.NONE));
                SeismicFile file = SeismicFile.open(scratch.resolve("semblance.sgy"))) {
            assertEquals(2000, file.headers().size());
            assertEquals(602, file.headers().get(203).cdp());
            assertEquals(
                    1430,
                    ByteBuffer.wrap(Files.readAllBytes(scratch.resolve("semblance.sgy")))
                            .getInt(3600 + 203 * (240 + 4 * 375) + 36));
            assertEquals(0.016, file.layout().interval(), 1e-9);
            for (int index : new int[] {0, 5}) {
                Gather gather = survey.read(index);
                float[][] scan = IntStream.range(0, 200)
                        .mapToObj(v -> file.samples(200 * index + v))
                        .toArray(float[][]::new);
                for (int k = 40; k < 330; k += 3) {
                    int sample = k;
                    assertEquals(
                            peak(v -> plainSemblance(
                                    gather,
                                    design,
                                    design.velocities().at(v),
                                    design.times().at(sample))),
                            peak(v -> scan[v][sample]),
                            1.0,
                            "at sample " + k);
                }
            }
        }
        TextTable published = TextTable.read(Shared.path("field/marine/published_picks.csv"), "time_s", "vrms_m_s");
        for (int row = 0; row < published.rows(); row++) {
            double time = published.column("time_s")[row];
            assertEquals(1, RmsTable.at(scratch, 601, time) / published.column("vrms_m_s")[row], 0.04, "at " + time);
        }
    }

    private static int peak(IntToDoubleFunction semblance) {
        double[] values = Numbers.tabulate(200, semblance);
        return IntStream.range(0, 200)
                .reduce((a, b) -> values[b] > values[a] ? b : a)
                .orElseThrow();
    }

    @Test
    void picksFollowTheTrueVelocityWhateverTheThreads() throws IOException {
        Path line = new Dome(2100, 0, 1e5, 1e5 - 500)
                .record(CrsDemo.ACQUISITION, 0.2, 1)
                .write(new RunFolder(scratch), "flat.sgy");
        for (int threads : new int[] {1, 3}) {
            Product.run("velan", line, "--out", scratch.resolve("on" + threads), "--threads", threads)
                    .expect(0);
        }
        assertEquals(2100, RmsTable.at(scratch.resolve("on1"), 45, 0.476), 30);
        for (String name : List.of("semblance.sgy", "vrms.par")) {
            assertEquals(
                    -1,
                    Files.mismatch(
                            scratch.resolve("on1").resolve(name),
                            scratch.resolve("on3").resolve(name)));
        }
        Path refused = scratch.resolve("refused");
        assertTrue(Product.run("velan", line, "--out", refused, "--set", "velan.time-step=0.001")
                .expect(2)
                .err()
                .contains("at least 0.004"));
        assertFalse(Files.exists(refused));
    }

    @Test
    void theTimeStepThatARefusalSuggestsIsAccepted() {
        Path line = TinyLine.write(scratch);
        Function<String, Product.Result> scan = step -> Product.run(
                "velan",
                line,
                "--out",
                scratch.resolve("run"),
                "--set",
                "input.interval=0.0003333",
                "--set",
                "velan.time-step=" + step);
        assertTrue(scan.apply("0.0001").expect(2).err().contains("at least 0.000334."));
        scan.apply("0.000334").expect(0);
    }
}
