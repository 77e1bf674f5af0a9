package beamvel.app.migrate;

import beamvel.app.report.Figure;
import beamvel.app.report.Page;
import beamvel.app.report.Raster;
import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.migration.Migration;
import beamvel.core.migration.MigrationDesign;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The report's chapter on the depth image. */
public final class ImageFigures {
    static final String PICTURE = "image.png";

    private static final String DEPTH = "Depth (m)";

    /** The reader steps through so many places, and sees a few neighbouring gathers at each. */
    private static final int STEPS = 8;

    private static final int GATHERS_PER_STEP = 3;

    private ImageFigures() {}

    public static void add(StoredImage image, Page page) {
        MigrationDesign design = image.migration().design();
        Axis along = design.along();
        int count = Math.min(along.count(), STEPS * GATHERS_PER_STEP);
        int[] shown = IntStream.range(0, count)
                .map(i -> (int) ((i + 0.5) * along.count() / count))
                .toArray();
        // Gathers are picked up on the way, since reading the panels is much of the work.
        List<Grid> gathers = new ArrayList<>();
        Raster stack = Raster.traces(Raster.columns(Figure.values(along), design.depth(), column -> {
            while (gathers.size() < count && shown[gathers.size()] <= column) {
                gathers.add(image.gather(shown[gathers.size()]));
            }
            return image.stack(column);
        }));
        while (gathers.size() < count) {
            gathers.add(image.gather(shown[gathers.size()]));
        }
        Figure alone = Figure.section("Depth image", DEPTH, stack);
        Figure overlaid =
                Figure.section("Depth image with the velocity over it", DEPTH, overlay(image.migration(), stack));
        page.picture(PICTURE, alone);
        List<String> labels = new ArrayList<>();
        List<List<Figure>> rows = new ArrayList<>();
        for (int first = 0; first < count; first += GATHERS_PER_STEP) {
            int end = Math.min(count, first + GATHERS_PER_STEP);
            labels.add(Text.format("%.0f m", along.at(shown[(first + end - 1) / 2])));
            rows.add(IntStream.range(first, end)
                    .mapToObj(i -> Figure.panel(
                                    Text.format("Image gather at %.0f m", along.at(shown[i])), "Offset (m)", DEPTH)
                            .over(Raster.traces(gathers.get(i))))
                    .toList());
        }
        page.chapter("Depth image")
                .text("Velocity should change along the reflectors' pattern, not across it. The image is made from the"
                        + " conditioned traces, so its amplitudes are balanced and not true.")
                .choice(List.of("With velocity", "Alone"), List.of(List.of(overlaid), List.of(alone)))
                .text(
                        "In the right model every event of an image gather is flat. One that curves up with offset lies under"
                                + " velocity that is too slow; one that curves down lies under velocity that is too fast, or is a multiple.")
                .choice(labels, rows);
    }

    /** Velocity in colour, which is strong on the image's peaks and pale in its troughs. */
    private static Raster overlay(Migration migration, Raster stack) {
        Grid image = stack.grid();
        Axis layers = migration.medium().squaredSlowness().down();
        Grid velocity = Grid.zeros(image.along(), image.down());
        int rows = image.down().count();
        for (int i = 0; i < image.along().count(); i++) {
            double[] column = migration.medium().velocitiesAt(image.along().at(i));
            for (int k = 0; k < rows; k++) {
                velocity.values()[i * rows + k] =
                        Numbers.interpolate(column, layers.indexOf(image.down().at(k)));
            }
        }
        double scale = 0.3 / stack.high();
        return Raster.of(velocity, "Velocity (m/s)")
                .fadedBy(image.map(value -> Double.isNaN(value) ? 0 : Numbers.clamp(0.28 + scale * value, 0, 1)));
    }
}
