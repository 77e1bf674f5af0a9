package beamvel.app.report;

import beamvel.core.Axis;
import beamvel.core.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One plot: at most one heat map, and curves over it. The page and {@link Png} draw the same figure. */
public final class Figure {
    enum Stroke {
        SOLID,
        DASHED,
        THIN,
        DOTS
    }

    record Curve(String name, double[] xs, double[] ys, Ink ink, Stroke stroke) {}

    record Mark(double x, String label) {}

    final String title;
    final String xLabel;
    final String yLabel;
    final List<Curve> curves = new ArrayList<>();
    final List<Mark> marks = new ArrayList<>();

    @Nullable
    Raster raster;

    boolean downward;
    boolean tall;
    boolean alongLine;
    private @Nullable Range xRange;
    private @Nullable Range yRange;

    private Figure(String title, String xLabel, String yLabel) {
        this.title = title;
        this.xLabel = xLabel;
        this.yLabel = yLabel;
    }

    /** A graph, with y upward. Labels name the quantity and its unit: "Offset (m)". */
    public static Figure graph(String title, String xLabel, String yLabel) {
        return new Figure(title, xLabel, yLabel);
    }

    /** A graph by position. A click on it chooses the page's midpoint. */
    public static Figure alongLine(String title, String yLabel) {
        Figure figure = new Figure(title, "Position along the line (m)", yLabel);
        figure.alongLine = true;
        return figure;
    }

    /** A wide section by position, with depth or time downward. A click on it chooses the page's midpoint. */
    public static Figure section(String title, String yLabel, Raster raster) {
        Figure figure = alongLine(title, yLabel).over(raster);
        figure.downward = true;
        return figure;
    }

    /** A tall panel with depth or time downward: a gather, a semblance scan, a velocity profile. */
    public static Figure panel(String title, String xLabel, String yLabel) {
        Figure figure = new Figure(title, xLabel, yLabel);
        figure.downward = true;
        figure.tall = true;
        return figure;
    }

    /** Lays the figure over a heat map, which then sets the ranges of its axes. */
    public Figure over(Raster map) {
        raster = map;
        return this;
    }

    /** Adds a curve. NaN breaks it, and an empty name keeps it out of the legend. */
    public Figure line(String name, double[] xs, double[] ys, Ink ink) {
        return add(new Curve(name, xs, ys, ink, Stroke.SOLID));
    }

    public Figure dashed(String name, double[] xs, double[] ys, Ink ink) {
        return add(new Curve(name, xs, ys, ink, Stroke.DASHED));
    }

    /** Adds hairlines, such as rays. */
    public Figure thin(String name, double[] xs, double[] ys, Ink ink) {
        return add(new Curve(name, xs, ys, ink, Stroke.THIN));
    }

    public Figure dots(String name, double[] xs, double[] ys, Ink ink) {
        return add(new Curve(name, xs, ys, ink, Stroke.DOTS));
    }

    /** Adds a labelled vertical line. */
    public Figure mark(double x, String label) {
        marks.add(new Mark(x, label));
        return this;
    }

    public Figure xRange(double low, double high) {
        xRange = high > low ? new Range(low, high) : null;
        return this;
    }

    public Figure yRange(double low, double high) {
        yRange = high > low ? new Range(low, high) : null;
        return this;
    }

    /** The coordinates of an axis, for a curve. */
    public static double[] values(Axis axis) {
        return Numbers.tabulate(axis.count(), axis::at);
    }

    boolean hasLegend() {
        return curves.stream().anyMatch(curve -> !curve.name().isEmpty());
    }

    Range xs() {
        return xRange != null ? xRange : raster != null ? Range.of(raster.grid().along()) : around(Curve::xs);
    }

    Range ys() {
        return yRange != null ? yRange : raster != null ? Range.of(raster.grid().down()) : around(Curve::ys);
    }

    private Range around(Function<Curve, double[]> coordinates) {
        return Range.of(Numbers.concatenate(curves.stream().map(coordinates).toList()))
                .padded();
    }

    private Figure add(Curve curve) {
        if (curve.xs().length != curve.ys().length) {
            throw new IllegalArgumentException(title + ": " + curve.xs().length + " x for " + curve.ys().length + " y");
        }
        curves.add(curve);
        return this;
    }
}
