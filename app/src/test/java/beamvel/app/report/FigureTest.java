package beamvel.app.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.model.VelocityModel;
import beamvel.messages.proto.Checkpoint;
import beamvel.storage.RunFolder;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FigureTest {
    @TempDir
    Path folder;

    private BufferedImage png(Figure... figures) throws IOException {
        Png.write(new RunFolder(folder), "figure.png", figures);
        return ImageIO.read(folder.resolve("figure.png").toFile());
    }

    @Test
    void aSectionHasDepthDownwardAndFadesWhatIsNotCovered() throws IOException {
        Grid grid = Grid.of(new Axis(50, 0, 10), new Axis(40, 0, 10), (x, z) -> z < 200 ? 1500 : 3000);
        Grid coverage = Grid.of(grid.along(), grid.down(), (x, z) -> x < 250 ? 1 : 0);
        BufferedImage image =
                png(Figure.section("Title", "Depth (m)", Raster.of(grid, "m/s").fadedBy(coverage)));
        assertEquals(Palette.VIRIDIS.colour(0), image.getRGB(200, 80) & 0xffffff);
        assertEquals(Palette.VIRIDIS.colour(1), image.getRGB(200, 280) & 0xffffff);
        assertTrue((image.getRGB(700, 80) & 0xff00) > 0xb000, "the dark corner is pale where it is not covered");
    }

    @Test
    void everyPrintableCharacterLeavesInk() throws IOException {
        ByteArrayOutputStream blank = new ByteArrayOutputStream();
        new Bitmap(30, 30).writePng(blank);
        for (char c : "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789()/%-+.,:_°β".toCharArray()) {
            Bitmap bitmap = new Bitmap(30, 30);
            Lettering.PLAIN.write(bitmap, String.valueOf(c), 5, 20, 0);
            ByteArrayOutputStream written = new ByteArrayOutputStream();
            bitmap.writePng(written);
            assertFalse(Arrays.equals(blank.toByteArray(), written.toByteArray()), "no glyph for " + c);
        }
    }

    @Test
    void emptyConstantAndMissingValuesStillDraw() throws IOException {
        double[] gaps = {Double.NaN, 1, Double.POSITIVE_INFINITY};
        Grid blank = Grid.of(new Axis(1, 5, 1), new Axis(1, 0, 1), (x, z) -> Double.NaN);
        BufferedImage image = png(
                Figure.graph("Empty", "x", "y"),
                Figure.graph("Gaps", "x", "y").dashed("a", gaps, gaps, Ink.RED).dots("b", gaps, gaps, Ink.BLUE),
                Figure.section("Blank", "z", Raster.signed(blank, "s")),
                Figure.section("Silent", "t", Raster.traces(blank.map(value -> 0))));
        assertEquals(1200, image.getWidth());
    }

    @Property(tries = 200, seed = "3")
    void eachPlaceShowsItsNearestColumn(@ForAll @Size(min = 1, max = 30) List<@IntRange(max = 500) Integer> places) {
        double[] positions =
                places.stream().sorted().mapToDouble(Integer::doubleValue).toArray();
        Columns columns = Columns.across(positions, 40);
        assertTrue(columns.along().count() <= 40 && columns.sources()[0] >= 0);
        for (int i = 0; i < columns.along().count(); i++) {
            double x = columns.along().at(i);
            if (columns.sources()[i] >= 0) {
                double nearest =
                        Arrays.stream(positions).map(p -> Math.abs(p - x)).min().orElseThrow();
                assertEquals(nearest, Math.abs(positions[columns.sources()[i]] - x), 1e-9);
            }
        }
    }

    @Test
    void theSliderStaysSmallHoweverLongTheLineAndTheJob() throws IOException {
        Axis depth = new Axis(600, 0, 5);
        double[] column = Numbers.tabulate(depth.count(), k -> 1500 + depth.at(k));
        VelocityModel model = new VelocityModel(Numbers.tabulate(20_000, i -> 12.5 * i), depth, i -> column);
        Page page = new Page(null);
        new VelocityChapters(page, iteration -> model, model, Optional.empty())
                .addIterations(IntStream.range(0, 500)
                        .mapToObj(i -> Checkpoint.newBuilder().setIteration(i).build())
                        .toList());
        ByteArrayOutputStream html = new ByteArrayOutputStream();
        Html.write("long", page, html);
        assertTrue(html.size() < 4_500_000, html.size() + " bytes");
        assertTrue(html.toString(StandardCharsets.UTF_8).contains("Iteration 499"));
    }
}
