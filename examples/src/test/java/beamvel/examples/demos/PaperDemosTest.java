package beamvel.examples.demos;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.app.cli.Main;
import beamvel.core.tomo.Optimisation;
import beamvel.storage.RunFolder;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The demos of Biondi's papers that take seconds. */
class PaperDemosTest {
    @TempDir
    Path folder;

    private String run(String demo, String... figures) throws IOException {
        StringWriter printed = new StringWriter();
        String[] words = {"demo", demo, "--out", folder.toString(), "--quiet"};
        assertEquals(
                0,
                Main.commandLine(words).setOut(new PrintWriter(printed, true)).execute(words));
        String out = printed.toString();
        for (String figure : figures) {
            assertTrue(Files.size(folder.resolve(figure + ".png")) > 1000, figure);
        }
        return out;
    }

    /** The number that stands at # in a regular expression. */
    private static double number(String text, String pattern) {
        Matcher matcher = Pattern.compile(pattern.replace("#", "([-+.\\d]+)")).matcher(text);
        assertTrue(matcher.find(), pattern + " is not in " + text);
        return Double.parseDouble(matcher.group(1));
    }

    @Test
    void theOperatorIsDrawn() throws IOException {
        String out =
                run("operator", "flat", "dipping", "vertical-gradient", "lateral-gradient", "summed", "wavenumbers");
        assertEquals(-1, number(out, "response is # % of its peak"), 0.5);
    }

    @Test
    void everyStartFindsTheSixLayersAndGaussNewtonNeedsFewerIterations() throws IOException {
        String out = run("layers", "models", "gather", "beams", "optimisers");
        for (String start : List.of("slow", "fast", "uniform", "automatic", "power")) {
            assertTrue(number(out, start + " +from .* to # % in velocity") < 2, out);
            assertEquals(2100, number(out, start + " +from .* slow layer # m/s"), 60, out);
        }
        assertTrue(number(out, "end within # %") < 1, out);
        double newtonIterations = number(out, "Gauss-Newton, beam +\\d+ +# ");
        // A dash stands for a goal that was never reached.
        assertTrue(newtonIterations < number(out.replace(" - ", " 999 "), "conjugate gradients +\\d+ +# "), out);

        BeamRun slow = BeamRun.read("slow", new RunFolder(folder.resolve("slow")));
        int[] openings = slow.openings();
        int last = openings[openings.length - 1];
        OptimiserRace race = slow.race(last);
        OptimiserRace.Lap newton = race.run(Optimisation.DEFAULT, 1).get(1);
        double stored = slow.states().get(last).segments().get(0).objective();
        assertEquals(stored, newton.objective(), 1e-6 * stored, "the race must repeat the run's own iteration");
        assertTrue(newton.tracings() >= 2 && newton.tracings() < newton.passes());
        List<OptimiserRace.Lap> gradients = race.run(new Optimisation(false, Optimisation.Curvature.BEAM, false), 2);
        assertTrue(gradients.get(2).objective() < gradients.get(0).objective());
    }

    @Test
    void twelveGathersFindTheLayerOverADippingBedAndOneCannot() throws IOException {
        String out = run("dip", "sections", "profiles");
        assertEquals(2000, number(out, "joint +# m/s"), 40, out);
        assertEquals(2400, number(out, "joint .* and # m/s"), 48, out);
        assertEquals(30, number(out, "bed dip #°"), 2, out);
        assertTrue(number(out, "single .* and # m/s") > 2650, out);
    }
}
