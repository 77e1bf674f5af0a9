package beamvel.app.trust;

import beamvel.app.report.Chapter;
import beamvel.app.report.Figure;
import beamvel.app.report.Ink;
import beamvel.app.report.Page;
import beamvel.app.report.Raster;
import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.model.VelocityModel;
import beamvel.core.trust.ErrorBars;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The error bars in the report: beside the model, on its profiles, and around reflectors.
 *
 * @param reach the depth down to which the verdict speaks
 */
public record UncertaintyFigures(VelocityModel model, ErrorBars bars, double reach) {
    public static final String PICTURE = "uncertainty.png";

    private static final String DEPTH = "Depth (m)";
    private static final String VELOCITY = "Velocity (m/s)";
    private static final String SIGMA = "Standard deviation (%)";
    private static final int ROWS = 100;
    private static final int COLUMNS = 160;

    /** With fewer midpoints there is no section to draw. */
    private static final int LEAST_MIDPOINTS = 3;

    public void addTo(Page page) {
        Axis down = new Axis(
                ROWS, 0, Math.max(model.depth().step(), Math.min(model.depth().last(), 1.2 * reach)) / (ROWS - 1));
        double[] positions = model.positions();
        Chapter chapter = page.chapter(Page.UNCERTAINTY)
                .text(
                        "The standard deviation σ is that of velocity averaged over about a wavelength of depth. The truth"
                                + " should lie between the dashed curves, at two σ, in nine places of ten or more.");
        if (positions.length >= LEAST_MIDPOINTS) {
            Axis along = new Axis(
                    COLUMNS, positions[0], Math.max(1, positions[positions.length - 1] - positions[0]) / (COLUMNS - 1));
            List<double[]> columns = IntStream.range(0, COLUMNS)
                    .mapToObj(i -> sampled(model.columnAt(along.at(i)), down))
                    .toList();
            Grid sigma = Grid.of(along, down, bars.velocity()::sample);
            Figure velocity = Figure.section(
                    "Velocity, and the depth error of a reflector",
                    DEPTH,
                    Raster.of(new Grid(along, down, Numbers.concatenate(columns)), VELOCITY));
            addReflectors(velocity, along);
            Figure uncertainty = Figure.section(
                    "Uncertainty of velocity",
                    DEPTH,
                    Raster.energy(sigma, SIGMA).between(0, Math.max(2, Numbers.quantile(sigma.values(), 0.85))));
            chapter.row(velocity, uncertainty);
            page.picture(PICTURE, velocity, uncertainty);
        } else {
            page.picture(PICTURE, profiles(0, down).toArray(Figure[]::new));
        }
        chapter.atMidpoints(index -> profiles(index, down));
    }

    /** Flat reflectors at a half and at the whole of the reach, each between the depths that it could truly have. */
    private void addReflectors(Figure section, Axis along) {
        double[] xs = Figure.values(along);
        for (double depth : new double[] {reach / 2, reach}) {
            boolean named = depth == reach;
            section.line(named ? "a flat reflector" : "", xs, Numbers.tabulate(xs.length, i -> depth), Ink.WHITE);
            for (int side : new int[] {-2, 2}) {
                section.dashed(
                        named && side > 0 ? "±2σ of its depth" : "",
                        xs,
                        Numbers.tabulate(
                                xs.length, i -> depth + side * bars.depth().sample(xs[i], depth)),
                        Ink.RED);
            }
        }
    }

    private List<Figure> profiles(int index, Axis down) {
        double position = model.positions()[index];
        double[] depths = Figure.values(down);
        double[] velocity = sampled(model.column(index), down);
        double[] sigma = UncertaintyFiles.column(bars.velocity(), position, down);
        IntFunction<double[]> bound =
                side -> Numbers.tabulate(ROWS, k -> velocity[k] * StrictMath.exp(side * sigma[k] / 100));
        double[] misplaced = UncertaintyFiles.column(bars.depth(), position, down);
        return List.of(
                Figure.panel("Velocity with its error bars", VELOCITY, DEPTH)
                        .dashed("±2σ", bound.apply(-2), depths, Ink.BLUE)
                        .dashed("", bound.apply(2), depths, Ink.BLUE)
                        .line("model", velocity, depths, Ink.RED),
                Figure.panel("Uncertainty of velocity", SIGMA, DEPTH)
                        .xRange(0, 1.05 * Numbers.maxAbs(sigma))
                        .line("", sigma, depths, Ink.BLUE),
                Figure.panel("Uncertainty of a reflector's depth", "Standard deviation (m)", DEPTH)
                        .line("", misplaced, depths, Ink.BLUE));
    }

    private double[] sampled(double[] column, Axis down) {
        return Numbers.tabulate(
                down.count(), k -> Numbers.interpolate(column, model.depth().indexOf(down.at(k))));
    }
}
