package beamvel.app.migrate;

import beamvel.app.job.RunView;
import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.migration.ImagePanel;
import beamvel.core.migration.Migration;
import beamvel.core.migration.MigrationDesign;
import beamvel.core.work.Team;
import beamvel.seismic.Section;
import beamvel.storage.StoredStage;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The finished image of a run, read from its panels. Only the latest panel is kept, so it is for one thread. */
public final class StoredImage {
    static final String IMAGE = "image.sgy";
    static final String GATHERS = "image-gathers.sgy";

    private final StoredStage stored;
    private final Migration migration;
    private int number = -1;
    private @Nullable ImagePanel panel;

    private StoredImage(StoredStage stored) {
        this.stored = stored;
        migration = (Migration) stored.stage();
    }

    /** Empty while the migration has not ended, and after the run was cleaned. */
    public static Optional<StoredImage> of(RunView<?> run) {
        return run.latest(Migration.class).filter(StoredStage::hasAllPanels).map(StoredImage::new);
    }

    public Migration migration() {
        return migration;
    }

    public double[] stack(int column) {
        return panelOf(column).stack(column % Migration.COLUMNS);
    }

    /** By offset and depth. */
    public Grid gather(int column) {
        MigrationDesign design = migration.design();
        return new Grid(
                design.offsets(),
                design.depth(),
                Numbers.concatenate(IntStream.range(0, design.offsets().count())
                        .mapToObj(offsetClass -> trace(column, offsetClass))
                        .toList()));
    }

    private double[] trace(int column, int offsetClass) {
        return panelOf(column).trace(column % Migration.COLUMNS, offsetClass);
    }

    private ImagePanel panelOf(int column) {
        if (panel == null || number != column / Migration.COLUMNS) {
            number = column / Migration.COLUMNS;
            panel = stored.panel(number, ImagePanel.class);
        }
        return panel;
    }

    /** Writes the image and its gathers, and returns the files' names. */
    public List<String> write(RunView<?> run) {
        MigrationDesign design = migration.design();
        int classes = design.offsets().count();
        StoredImage other = new StoredImage(stored);
        return Team.all(List.of(
                () -> write(
                        run, GATHERS, "depth image gathers, by offset", classes, i -> trace(i / classes, i % classes)),
                () -> write(run, IMAGE, "prestack depth migration", 0, other::stack)));
    }

    /** @param classes 0 for the stack */
    private String write(RunView<?> run, String name, String title, int classes, IntFunction<double[]> samples) {
        MigrationDesign design = migration.design();
        int perColumn = Math.max(1, classes);
        int traces = design.along().count() * perColumn;
        int[] cdps = cdps();
        run.write(
                name,
                new Section(
                        title,
                        true,
                        design.depth(),
                        run.survey().frame(),
                        IntStream.range(0, traces).map(i -> cdps[i / perColumn]).toArray(),
                        Numbers.tabulate(traces, i -> design.along().at(Math.floorDiv(i, perColumn))),
                        IntStream.range(0, traces)
                                .map(i -> classes == 0
                                        ? 0
                                        : (int) Math.round(design.offsets().at(i % perColumn)))
                                .toArray(),
                        samples));
        return name;
    }

    /** The line's own numbers if the columns are its midpoints, and otherwise a count from 1. */
    private int[] cdps() {
        Axis along = migration.design().along();
        Line line = migration.line();
        double[] numbers = Arrays.stream(line.cdps()).asDoubleStream().toArray();
        int[] own = IntStream.range(0, along.count())
                .map(i -> (int) Math.round(Numbers.interpolate(line.positions(), numbers, along.at(i))))
                .toArray();
        return along.step() == line.spacing() && Arrays.stream(own).distinct().count() == own.length
                ? own
                : IntStream.rangeClosed(1, along.count()).toArray();
    }

    /** What was made, in a sentence or two. */
    public List<String> describe() {
        MigrationDesign design = migration.design();
        String grid = Text.format(
                "The depth image has %s, cells of %s by %s m down to %s m, and %s.",
                Text.count(design.along().count(), "column"),
                Text.number(design.along().step()),
                Text.number(design.depth().step()),
                Text.number(design.depth().last()),
                design.offsets().count() == 1
                        ? "1 offset class"
                        : design.offsets().count() + " offset classes");
        return design.vertical()
                ? List.of(
                        grid,
                        "The line is too short to migrate, or its positions are unknown, so each trace is moved to depth under its midpoint.")
                : List.of(grid);
    }
}
