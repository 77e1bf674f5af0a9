package beamvel.app.report;

import beamvel.app.report.Bitmap.Box;
import beamvel.app.report.Figure.Curve;
import beamvel.app.report.Figure.Mark;
import beamvel.app.report.Figure.Stroke;
import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;

/** Draws one figure into a part of a bitmap. */
final class Painter {
    private static final int GRID = 0xe4e7eb;
    private static final int TICK = 4;
    private static final int LINE_HEIGHT = 18;
    private static final int SWATCH = 22;
    private static final double DASH = 6;
    private static final Lettering TEXT = Lettering.PLAIN;

    private final Figure figure;
    private final Bitmap bitmap;
    private final Box outer;
    private final Box plot;
    private final Range xs;
    private final Range ys;

    /** @param legendLines the room to leave for a legend, so that figures in a row line up */
    Painter(Figure figure, Bitmap bitmap, Box outer, int legendLines) {
        this.figure = figure;
        this.bitmap = bitmap;
        this.outer = outer;
        xs = figure.xs();
        ys = figure.ys();
        Raster raster = figure.raster;
        int left = outer.left() + 34 + Math.max(34, widest(ys.ticks(8)));
        int bar = raster == null || raster.label().isEmpty()
                ? 18
                : 56 + Math.max(34, widest(scale(raster).ticks(6)));
        int top = outer.top() + 32 + LINE_HEIGHT * Math.max(legendLines, legend());
        plot = new Box(left, top, outer.right() - bar, outer.bottom() - 48);
    }

    void paint() {
        Lettering title = Lettering.BOLD.width(figure.title) < outer.width() - 24 ? Lettering.BOLD : TEXT;
        title.write(bitmap, figure.title, outer.left() + 12, outer.top() + 21, 0);
        Raster raster = figure.raster;
        if (raster != null) {
            raster(raster);
            if (!raster.label().isEmpty()) {
                colourBar(raster);
            }
        }
        axes();
        for (Mark mark : figure.marks) {
            double x = Math.floor(x(mark.x())) + 0.5;
            bitmap.line(x, plot.top(), x, plot.bottom(), 1, Ink.GREY.rgb, plot);
            TEXT.writeUpward(bitmap, mark.label(), x + 14, plot.top() + 6 + TEXT.width(mark.label()) / 2);
        }
        for (Curve curve : figure.curves) {
            double[] across = Numbers.tabulate(curve.xs().length, i -> x(curve.xs()[i]));
            stroke(curve, across, Numbers.tabulate(across.length, i -> y(curve.ys()[i])), plot);
        }
    }

    private double x(double value) {
        return plot.left() + plot.width() * xs.shareOf(value);
    }

    private double y(double value) {
        double down = plot.height() * ys.shareOf(value);
        return figure.downward ? plot.top() + down : plot.bottom() - down;
    }

    /** Draws the legend under the title, and returns the number of its lines. */
    private int legend() {
        int lines = 0;
        double x = outer.right();
        for (Curve curve : figure.curves) {
            if (curve.name().isEmpty()) {
                continue;
            }
            double width = SWATCH + 6 + TEXT.width(curve.name());
            if (x + width > outer.right()) {
                x = outer.left() + 14;
                lines++;
            }
            double y = outer.top() + 18.5 + LINE_HEIGHT * lines;
            if (curve.ink() == Ink.WHITE) {
                bitmap.line(x, y, x + SWATCH, y, 7, Ink.GREY.rgb, outer);
            }
            stroke(curve, new double[] {x, x + SWATCH}, new double[] {y, y}, outer);
            TEXT.write(bitmap, curve.name(), x + SWATCH + 6, y + 4, 0);
            x += width + 16;
        }
        return lines;
    }

    private void axes() {
        for (double tick : xs.ticks(plot.width() / Math.max(60, 20 + widest(xs.ticks(8))))) {
            int x = (int) x(tick);
            if (figure.raster == null) {
                bitmap.fill(new Box(x, plot.top(), x + 1, plot.bottom()), GRID);
            }
            bitmap.fill(new Box(x, plot.bottom(), x + 1, plot.bottom() + TICK), Ink.BLACK.rgb);
            TEXT.write(bitmap, label(tick), x, plot.bottom() + 18, 0.5);
        }
        for (double tick : ys.ticks(8)) {
            int y = (int) y(tick);
            if (figure.raster == null) {
                bitmap.fill(new Box(plot.left(), y, plot.right(), y + 1), GRID);
            }
            bitmap.fill(new Box(plot.left() - TICK, y, plot.left(), y + 1), Ink.BLACK.rgb);
            TEXT.write(bitmap, label(tick), plot.left() - TICK - 5, y + 5, 1);
        }
        bitmap.fill(new Box(plot.left() - 1, plot.top(), plot.left(), plot.bottom()), Ink.BLACK.rgb);
        bitmap.fill(new Box(plot.left() - 1, plot.bottom(), plot.right(), plot.bottom() + 1), Ink.BLACK.rgb);
        TEXT.write(bitmap, figure.xLabel, plot.left() + plot.width() / 2.0, plot.bottom() + 38, 0.5);
        TEXT.writeUpward(bitmap, figure.yLabel, outer.left() + 17, plot.top() + plot.height() / 2.0);
    }

    private void raster(Raster raster) {
        Grid grid = raster.grid();
        int[] rows = new int[plot.height()];
        for (int y = 0; y < rows.length; y++) {
            double share = (y + 0.5) / rows.length;
            rows[y] = cell(grid.down(), ys, figure.downward ? share : 1 - share);
        }
        int[] colours = new int[rows.length];
        for (int x = 0, last = -1; x < plot.width(); x++) {
            int column = cell(grid.along(), xs, (x + 0.5) / plot.width());
            if (column >= 0) {
                if (column != last) {
                    shade(raster, column, rows, colours);
                }
                paintColumn(plot.left() + x, colours);
            }
            last = column;
        }
    }

    private void paintColumn(int x, int[] colours) {
        for (int y = 0; y < colours.length; y++) {
            bitmap.set(x, plot.top() + y, colours[y]);
        }
    }

    private static void shade(Raster raster, int column, int[] rows, int[] colours) {
        Range scale = scale(raster);
        Grid coverage = raster.coverage();
        for (int y = 0; y < rows.length; y++) {
            if (y > 0 && rows[y] == rows[y - 1]) {
                colours[y] = colours[y - 1];
                continue;
            }
            double value = rows[y] < 0 ? Double.NaN : raster.grid().get(column, rows[y]);
            int opacity = Double.isNaN(value)
                    ? 0
                    : coverage == null ? 256 : 1 + Raster.opacity(coverage.get(column, rows[y]));
            colours[y] = Palette.mix(Ink.WHITE.rgb, raster.palette().colour(scale.shareOf(value)), opacity);
        }
    }

    /** The cell at a share of a range, or -1 beyond the axis. */
    private static int cell(Axis axis, Range range, double share) {
        long index = Math.round(axis.indexOf(range.low() + share * (range.high() - range.low())));
        return index < 0 || index >= axis.count() ? -1 : (int) index;
    }

    private void colourBar(Raster raster) {
        int left = plot.right() + 12;
        int right = left + 14;
        for (int y = plot.top(); y < plot.bottom(); y++) {
            bitmap.fill(
                    new Box(left, y, right, y + 1), raster.palette().colour((plot.bottom() - y - 0.5) / plot.height()));
        }
        for (double tick : scale(raster).ticks(6)) {
            int y = (int) (plot.bottom() - plot.height() * scale(raster).shareOf(tick));
            bitmap.fill(new Box(right, y, right + 3, y + 1), Ink.BLACK.rgb);
            TEXT.write(bitmap, label(tick), right + 6, y + 5, 0);
        }
        TEXT.writeUpward(bitmap, raster.label(), outer.right() - 8, plot.top() + plot.height() / 2.0);
    }

    private void stroke(Curve curve, double[] x, double[] y, Box clip) {
        int colour = curve.ink().rgb;
        double travelled = 0;
        for (int i = 0; i < x.length; i++) {
            if (!Double.isFinite(x[i] + y[i])) {
                continue;
            }
            if (curve.stroke() == Stroke.DOTS) {
                bitmap.line(x[i], y[i], x[i], y[i], 4.5, colour, clip);
            } else if (i > 0 && Double.isFinite(x[i - 1] + y[i - 1])) {
                double dx = x[i] - x[i - 1];
                double dy = y[i] - y[i - 1];
                if (curve.stroke() != Stroke.DASHED) {
                    bitmap.line(
                            x[i - 1], y[i - 1], x[i], y[i], curve.stroke() == Stroke.THIN ? 0.7 : 1.8, colour, clip);
                    continue;
                }
                // A dashed line is a row of dots, one for each pixel of its length.
                double length = Math.sqrt(dx * dx + dy * dy);
                for (int step = 0; step < Math.min(length, outer.width() + outer.height()); step++) {
                    if ((travelled + step) % (2 * DASH) < DASH) {
                        double atX = x[i - 1] + dx * step / length;
                        double atY = y[i - 1] + dy * step / length;
                        bitmap.line(atX, atY, atX, atY, 1.8, colour, clip);
                    }
                }
                travelled += length;
            }
        }
    }

    private static Range scale(Raster raster) {
        return new Range(raster.low(), raster.high());
    }

    private static int widest(double[] ticks) {
        double widest = 0;
        for (double tick : ticks) {
            widest = Math.max(widest, TEXT.width(label(tick)));
        }
        return (int) widest;
    }

    private static String label(double tick) {
        BigDecimal round = BigDecimal.valueOf(tick).round(new MathContext(10)).stripTrailingZeros();
        return round.toPlainString().length() > 9 ? round.toString() : round.toPlainString();
    }
}
