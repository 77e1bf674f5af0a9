package beamvel.app.report;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.model.VelocityModel;
import beamvel.core.work.Team;
import beamvel.messages.proto.Checkpoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The velocity model through the iterations, and beside the truth if that is known. */
final class VelocityChapters {
    private static final String VELOCITY = "Velocity (m/s)";
    private static final String DEPTH = "Depth (m)";

    /** With fewer midpoints, a profile says more than a section. */
    static final int LEAST_COLUMNS = 3;

    private static final int MOST_STEPS = 60;
    private static final int MOST_ROWS = 130;
    private static final int MOST_COLUMNS = 400;

    /** The comparison with the truth has at most this many columns, and this many rows. */
    private static final int TRUTH_CELLS = 240;

    /** The cells of all the slider's sections together, which bounds the page's size: for short and for long lines. */
    private static final int LEAST_CELLS = 500_000;

    private static final int MOST_CELLS = 1_500_000;

    private final Page page;
    private final IntFunction<VelocityModel> models;
    private final VelocityModel last;
    private final Optional<IntFunction<double[]>> coverage;
    private final boolean wide;

    VelocityChapters(
            Page page,
            IntFunction<VelocityModel> models,
            VelocityModel last,
            Optional<IntFunction<double[]>> coverage) {
        this.page = page;
        this.models = models;
        this.last = last;
        this.coverage = coverage;
        wide = last.positions().length >= LEAST_COLUMNS;
    }

    void addIterations(List<Checkpoint> history) {
        int count = Math.min(MOST_STEPS, history.size());
        List<Checkpoint> steps = IntStream.range(0, count)
                .mapToObj(i -> history.get(
                        history.size() - 1 - (count - 1 - i) * (history.size() - 1) / Math.max(1, count - 1)))
                .toList();
        int cells = Numbers.clamp(500 * last.positions().length, LEAST_CELLS, MOST_CELLS) / count;
        int rows = Math.min(MOST_ROWS, (int) Math.sqrt(cells));
        Sampling sampling = sampling(
                Math.min(MOST_COLUMNS, cells / Math.min(rows, last.depth().count())), rows);
        List<Grid> grids =
                Team.each(count, i -> sampling.of(models.apply(steps.get(i).getIteration())));
        Optional<Grid> fading = coverage.map(columns -> sampling.of(last.depth(), columns));
        Raster colours = colours(grids.get(count - 1), wide ? fading : Optional.empty());
        List<String> labels = new ArrayList<>();
        List<List<Figure>> figures = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int iteration = steps.get(i).getIteration();
            labels.add(
                    iteration == 0
                            ? "Start"
                            : Text.format(
                                    "Iteration %d: %s", iteration, steps.get(i).getPhase()));
            figures.add(
                    wide
                            ? List.of(section("Interval velocity", colours.showing(grids.get(i)), fading))
                            : profiles(grids.get(0), grids.get(i), colours, fading));
        }
        page.chapter(Page.VELOCITY)
                .text((wide && coverage.isPresent() ? "Faded cells are poorly constrained by the data. " : "")
                        + (wide ? "Click to choose the nearest marked midpoint. " : "")
                        + "Drag over any figure to zoom, and double-click to zoom out.")
                .slider(labels, figures);
        page.pictures.put("velocity.png", List.of(figures.get(count - 1)));
    }

    void addTruth(Grid truth) {
        Axis depth = last.depth();
        double bottom = Math.min(depth.last(), truth.down().last());
        Sampling sampling = new Sampling(
                Columns.across(last.positions(), TRUTH_CELLS), new Axis(TRUTH_CELLS, 0, bottom / (TRUTH_CELLS - 1)));
        Grid result = sampling.of(last);
        Grid expected = Grid.of(result.along(), result.down(), truth::sample);
        Grid error = result.with(
                Numbers.tabulate(result.values().length, i -> 100 * (result.values()[i] / expected.values()[i] - 1)));
        Chapter chapter =
                page.chapter("Truth and error").text("This survey is synthetic, so its true velocity is known.");
        if (!wide) {
            double[] depths = Figure.values(result.down());
            Figure both = Figure.panel("Result and truth", VELOCITY, DEPTH)
                    .line("truth", expected.column(0), depths, Ink.BLACK)
                    .line("result", result.column(0), depths, Ink.RED);
            Figure errors = Figure.panel("Error", "Error (%)", DEPTH).line("", error.column(0), depths, Ink.RED);
            chapter.row(both, errors);
            page.picture("truth.png", both, errors);
            return;
        }
        Optional<Grid> fading = coverage.map(columns -> sampling.of(last.depth(), columns));
        Raster colours = colours(expected, fading);
        Figure real = section("Truth", colours, Optional.empty());
        Figure found = section("Result", colours.showing(result), fading);
        Figure errors = section("Error", Raster.signed(error, "Error (%)").between(-10, 10), Optional.empty());
        chapter.row(real, found).row(errors);
        page.pictures.put("truth.png", List.of(List.of(real, found), List.of(errors)));
    }

    /** Spends the colours on the cells that the data constrain: the trend below them may run to any speed. */
    private static Raster colours(Grid velocity, Optional<Grid> coverage) {
        Raster all = Raster.of(velocity, VELOCITY);
        if (coverage.isEmpty()) {
            return all;
        }
        double[] covered = velocity.values().clone();
        for (int i = 0; i < covered.length; i++) {
            covered[i] = coverage.get().values()[i] > Raster.WELL_COVERED / 2 ? covered[i] : Double.NaN;
        }
        Range range = Range.of(covered);
        return range.high() > range.low() ? all.between(range.low(), range.high()) : all;
    }

    private static Figure section(String title, Raster raster, Optional<Grid> fading) {
        return Figure.section(title, DEPTH, fading.map(raster::fadedBy).orElse(raster));
    }

    private static List<Figure> profiles(Grid start, Grid now, Raster colours, Optional<Grid> fading) {
        double[] depths = Figure.values(now.down());
        double margin = 0.15 * (colours.high() - colours.low());
        List<Figure> figures = new ArrayList<>();
        figures.add(Figure.panel("Interval velocity", VELOCITY, DEPTH)
                .xRange(colours.low() - margin, colours.high() + margin)
                .dashed("start", start.column(0), depths, Ink.ORANGE)
                .line("model", now.column(0), depths, Ink.RED));
        figures.add(Figure.panel("Change from the start", VELOCITY, DEPTH)
                .line("", Numbers.plus(now.column(0), -1, start.column(0)), depths, Ink.RED));
        fading.ifPresent(grid -> figures.add(Figure.panel("Constraint by the data", "Coverage", DEPTH)
                .xRange(0, 1.02)
                .line("", grid.column(0), depths, Ink.BLUE)));
        return figures;
    }

    private Sampling sampling(int columns, int rows) {
        Axis depth = last.depth();
        return new Sampling(
                Columns.across(last.positions(), Math.max(2, columns)),
                !wide || depth.count() <= rows ? depth : new Axis(rows, 0, depth.last() / (rows - 1)));
    }

    /** The cells on which models are drawn. */
    private record Sampling(Columns columns, Axis down) {
        Grid of(VelocityModel model) {
            return of(model.depth(), model.columns());
        }

        Grid of(Axis depth, IntFunction<double[]> source) {
            return columns.grid(down, index -> {
                double[] column = source.apply(index);
                double[] sampled = new double[down.count()];
                for (int k = 0; k < sampled.length; k++) {
                    sampled[k] = Numbers.interpolate(column, depth.indexOf(down.at(k)));
                }
                return sampled;
            });
        }
    }
}
