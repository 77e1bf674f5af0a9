package beamvel.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.app.report.Truth;
import beamvel.core.Axis;
import beamvel.storage.RunFolder;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The report as a reader uses it. */
class ReportPageTest {
    private static final String MARKUP = "<img src=x onerror=alert(1)>&amp;<!--<script>";
    private static final String HEADER = "</script></pre><script>alert(2)</script><b>bold</b>";

    @TempDir
    static Path scratch;

    private static Path page;
    private static Browser browser;

    @BeforeAll
    static void invert() throws IOException {
        browser = new Browser();
        byte[] line = Files.readAllBytes(SmallLine.write(scratch));
        byte[] card = HEADER.getBytes(Charset.forName("IBM037"));
        System.arraycopy(card, 0, line, 20 * 80, card.length);
        // A name cannot hold a slash, but its path can.
        Path input = Files.createDirectory(scratch.resolve("<")).resolve("script>" + MARKUP + ".sgy");
        Files.write(input, line);
        Path run = Files.createDirectory(scratch.resolve("run"));
        Truth.write(new RunFolder(run), new Axis(70, 0, 50), new Axis(100, 0, 10), SmallLine.VELOCITY);
        Product.run("invert", input, "--out", run).expect(0);
        page = Files.copy(run.resolve("report.html"), scratch.resolve("mailed.html"));
    }

    @AfterAll
    static void quit() {
        if (browser != null) {
            browser.close();
        }
    }

    private static double valueUnderPointer(String chapter, double across, double down, String label) {
        browser.pointAt(chapter + " .u-over", across, down).perform();
        String readout = browser.find(chapter + " .readout").getText();
        return readout.lines()
                .filter(line -> line.startsWith(label))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.indexOf(": ") + 2)))
                .findFirst()
                .orElseThrow(() -> new AssertionError(label + " is not in " + readout));
    }

    @Test
    void theVerdictTheModelAndTheImageComeFirst() {
        browser.open(page);
        assertEquals(
                "Verdict, Velocity, Depth image, Findings",
                browser.evaluate(
                        "[...document.querySelectorAll('h2')].slice(0, 4).map(h => h.textContent).join(', ')"));
        assertTrue(browser.find("#findings").getText().contains("Interval velocity under"));
    }

    @Test
    void theSliderAndTheSwitchChangeTheSection() {
        browser.open(page);
        assertTrue(browser.find("#verdict").getText().contains("Converged"));
        int last = browser.pixels("#velocity canvas");
        double velocity = valueUnderPointer("#velocity", 0.4, 0.3, "Velocity");
        double x = valueUnderPointer("#velocity", 0.4, 0.3, "Position");
        double z = valueUnderPointer("#velocity", 0.4, 0.3, "Depth");
        assertEquals(1, velocity / SmallLine.VELOCITY.applyAsDouble(x, z), 0.05);

        browser.find("#velocity [type=range]").sendKeys(Keys.HOME);
        assertEquals("Start", browser.find("#velocity output").getText());
        assertNotEquals(last, browser.pixels("#velocity canvas"));
        double start = valueUnderPointer("#velocity", 0.4, 0.3, "Velocity");
        browser.find("#velocity [type=range]").sendKeys(Keys.END);
        assertEquals(last, browser.pixels("#velocity canvas"));

        browser.find("#velocity [type=checkbox]").click();
        assertNotEquals(last, browser.pixels("#velocity canvas"));
        assertEquals(velocity - start, valueUnderPointer("#velocity", 0.4, 0.3, "Velocity"), 1.1);
        browser.assertQuiet();
    }

    @Test
    void aClickChoosesTheMidpointOfEveryPanel() {
        browser.open(page);
        String gather = "#at-a-midpoint figure:nth-child(4) canvas";
        String beams = "#at-a-midpoint [data-views]:last-child canvas";
        String chosen = browser.find("#at-a-midpoint [aria-pressed=true]").getText();
        int gatherBefore = browser.pixels(gather);
        int beamsBefore = browser.pixels(beams);

        browser.pointAt("#velocity .u-over", 0.05, 0.5).click().perform();
        assertEquals("true", browser.find("#at-a-midpoint button").getDomAttribute("aria-pressed"));
        assertNotEquals(
                chosen, browser.find("#at-a-midpoint [aria-pressed=true]").getText());
        assertNotEquals(gatherBefore, browser.pixels(gather));
        assertNotEquals(beamsBefore, browser.pixels(beams));

        int stack = browser.pixels("#stack canvas");
        browser.find("#stack [aria-pressed=false]").click();
        assertNotEquals(stack, browser.pixels("#stack canvas"));
        assertEquals(3, browser.count("#truth-and-error canvas"));
        browser.assertQuiet();
    }

    @Test
    void draggingZoomsAndADoubleClickUndoesIt() {
        browser.open(page);
        String chosen = browser.find("#at-a-midpoint [aria-pressed=true]").getText();
        double whole = valueUnderPointer("#velocity", 0.9, 0.9, "Depth");
        browser.pointAt("#velocity .u-over", 0.1, 0.1)
                .clickAndHold()
                .moveByOffset(100, 40)
                .moveByOffset(100, 40)
                .release()
                .perform();
        assertTrue(valueUnderPointer("#velocity", 0.9, 0.9, "Depth") < whole / 2);
        assertEquals(chosen, browser.find("#at-a-midpoint [aria-pressed=true]").getText());
        browser.pointAt("#velocity .u-over", 0.5, 0.5).doubleClick().perform();
        assertEquals(whole, valueUnderPointer("#velocity", 0.9, 0.9, "Depth"), 1);
        browser.assertQuiet();
    }

    @Test
    void namesAndHeadersStayTextAndANarrowWindowNeedsNoSidewaysScrolling() {
        browser.open(page);
        browser.find("#input summary").click();
        assertTrue(browser.find("h1").getText().contains(MARKUP));
        assertTrue(browser.find("#input table").getText().contains("</script>" + MARKUP));
        assertTrue(browser.find("#input pre").getText().contains(HEADER));
        assertEquals(0, browser.count("img, b"));

        browser.setWidth(380);
        browser.pixels("#velocity canvas");
        browser.pixels("#velocity canvas");
        Object overflow =
                browser.evaluate("document.documentElement.scrollWidth - document.documentElement.clientWidth");
        browser.setWidth(1300);
        assertEquals(0L, overflow);
        browser.assertQuiet();
    }
}
