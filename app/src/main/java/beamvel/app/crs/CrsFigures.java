package beamvel.app.crs;

import beamvel.app.job.RunView;
import beamvel.app.report.Chapter;
import beamvel.app.report.Figure;
import beamvel.app.report.Ink;
import beamvel.app.report.Page;
import beamvel.app.report.Raster;
import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.crs.CrsStack;
import beamvel.core.crs.CrsTrace;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The report's chapters on a CRS stack. */
final class CrsFigures {
    private static final String TIME = "Zero-offset time (s)";

    /** Parameters are shown in full colour from this share of the semblance of the line's better events. */
    private static final double CLEAR = 0.4;

    /** The share of the shown samples that a colour bar leaves out. The shallowest curvatures are huge. */
    private static final double CLIPPED = 0.12;

    private final RunView<CrsStack> run;
    private final CrsTraces traces;
    private final Grid semblance;
    private final double clear;

    private CrsFigures(RunView<CrsStack> run) {
        this.run = run;
        traces = new CrsTraces(run);
        semblance = grid(CrsTrace::semblance);
        clear = CLEAR * quantile(semblance, 0.98);
    }

    static void add(RunView<CrsStack> run, Page page) {
        CrsFigures figures = new CrsFigures(run);
        figures.stacks(page.chapter("Stacks"));
        figures.parameters(page.chapter("Parameters"));
        figures.semblances(page.chapter("Semblance"));
    }

    private void stacks(Chapter chapter) {
        Grid crs = grid(CrsTrace::stack);
        double[] gain = gain(crs);
        Raster shown = Raster.traces(gained(crs, gain));
        chapter.text(
                        "Both stacks have the same display gain. The CRS stack should show the events of the CMP stack with"
                                + " less noise. If it smears faults, lower crs.aperture-scale.")
                .row(
                        Figure.section("CMP stack", TIME, shown.showing(gained(grid(CrsTrace::cmpStack), gain))),
                        Figure.section("CRS stack", TIME, shown));
    }

    private void parameters(Chapter chapter) {
        Grid beta = masked(CrsTrace::beta, 1);
        Grid knip = masked(CrsTrace::knip, 1e3);
        chapter.text(Text.format(
                        "Samples with semblance under %.2f are blank: away from events the parameters mean nothing.",
                        clear / 2))
                .row(section("Emergence angle", signed(beta, "Angle (degrees)")))
                .row(
                        section(
                                "NIP-wave curvature",
                                Raster.of(knip, "K_NIP (1/km)")
                                        .between(quantile(knip, 0.01), quantile(knip, 1 - CLIPPED))),
                        section("Normal-wave curvature", signed(masked(CrsTrace::kn, 1e3), "K_N (1/km)")));
    }

    private void semblances(Chapter chapter) {
        Raster after = Raster.energy(semblance, "Semblance");
        Grid before = grid(CrsTrace::searched);
        double[] positions = Figure.values(semblance.along());
        chapter.text("The optimiser starts from the one-parameter searches, and never lowers the semblance.")
                .row(
                        Figure.section("After the searches", TIME, after.showing(before)),
                        Figure.section("After the optimiser", TIME, after))
                .row(Figure.alongLine("Highest semblance under each midpoint", "Semblance")
                        .dashed("After the searches", positions, peaks(before), Ink.ORANGE)
                        .line("After the optimiser", positions, peaks(semblance), Ink.BLUE));
    }

    private Figure section(String title, Raster raster) {
        return Figure.section(title, TIME, raster.fadedBy(semblance.map(value -> Math.min(1, 0.5 * value / clear))));
    }

    private Grid grid(Function<CrsTrace, float[]> attribute) {
        return Raster.columns(
                run.method().blocks().line().positions(), run.method().design().times(), i -> traces.at(i, attribute));
    }

    private Grid masked(Function<CrsTrace, float[]> attribute, double unit) {
        double[] values = grid(attribute).values();
        return semblance.with(Numbers.tabulate(
                values.length, i -> semblance.values()[i] > clear / 2 ? unit * values[i] : Double.NaN));
    }

    private static Raster signed(Grid grid, String label) {
        double largest = 1.3 * quantile(grid.map(Math::abs), 1 - CLIPPED);
        return Raster.signed(grid, label).between(-largest, largest);
    }

    /** Evens out the amplitude in time, but lifts nothing more than tenfold. */
    private static double[] gain(Grid stack) {
        int rows = stack.down().count();
        Grid power = Grid.zeros(new Axis(1, 0, 1), stack.down());
        for (int i = 0; i < stack.values().length; i++) {
            power.values()[i % rows] += Double.isNaN(stack.values()[i]) ? 0 : Numbers.square(stack.values()[i]);
        }
        double[] smooth = power.smoothed(0, stack.down().last() / 10).values();
        double floor = 0.01 * Numbers.maxAbs(smooth) + Float.MIN_NORMAL;
        return Numbers.tabulate(rows, k -> 1 / Math.sqrt(smooth[k] + floor));
    }

    private static Grid gained(Grid stack, double[] gain) {
        return stack.with(Numbers.tabulate(stack.values().length, i -> stack.values()[i] * gain[i % gain.length]));
    }

    private static double[] peaks(Grid grid) {
        return Numbers.tabulate(grid.along().count(), i -> Numbers.maxAbs(grid.column(i)));
    }

    private static double quantile(Grid grid, double share) {
        double[] values = grid.values();
        // A prime stride visits every time, and a few thousand samples are enough for a colour bar.
        int stride = values.length > 20_000 ? 13 : 1;
        double[] sample = IntStream.range(0, values.length / stride)
                .mapToDouble(i -> values[i * stride])
                .filter(Double::isFinite)
                .toArray();
        return sample.length == 0 ? 0 : Numbers.quantile(sample, share);
    }
}
