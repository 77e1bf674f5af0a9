package beamvel.app.report;

import beamvel.app.output.Json;
import beamvel.app.report.Chapter.Views;
import beamvel.app.report.Figure.Curve;
import beamvel.app.report.Figure.Mark;
import beamvel.core.Grid;
import beamvel.core.Line;
import beamvel.core.work.Team;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;

/** The figures of a page as data for {@code page.js}. A grid that several figures show is stored once. */
final class PlotData {
    private final List<Object> views = new ArrayList<>();
    private final List<Supplier<Object>> arrays = new ArrayList<>();
    private final IdentityHashMap<Grid, Integer> stored = new IdentityHashMap<>();

    /** Returns the number by which the page refers to the views. */
    int add(Views block) {
        List<Object> rows = new ArrayList<>();
        for (List<Figure> row : block.rows()) {
            rows.add(row.stream().map(this::figure).toList());
        }
        views.add(new TreeMap<>(Map.of("control", block.control(), "labels", block.labels(), "rows", rows)));
        return views.size() - 1;
    }

    Map<String, Object> of(Page page) {
        Map<String, Object> palettes = new TreeMap<>();
        for (Palette palette : Palette.values()) {
            List<Integer> colours = new ArrayList<>();
            for (int shade = 0; shade < Palette.SHADES; shade++) {
                colours.add(palette.colour((shade + 0.5) / Palette.SHADES));
            }
            palettes.put(palette.name(), colours);
        }
        List<Object> midpoints = new ArrayList<>();
        Line line = page.line;
        for (int index : page.midpoints()) {
            midpoints.add(List.of(Objects.requireNonNull(line).cdps()[index], line.positions()[index]));
        }
        return new TreeMap<>(
                Map.of("views", views, "arrays", Team.all(arrays), "palettes", palettes, "midpoints", midpoints));
    }

    private Map<String, Object> figure(Figure figure) {
        Map<String, Object> data = new TreeMap<>();
        data.put("title", figure.title);
        data.put("x", List.of(figure.xs().low(), figure.xs().high()));
        data.put("y", List.of(figure.ys().low(), figure.ys().high()));
        data.put("xLabel", figure.xLabel);
        data.put("yLabel", figure.yLabel);
        data.put("downward", figure.downward);
        data.put("tall", figure.tall);
        data.put("alongLine", figure.alongLine);
        List<Object> curves = new ArrayList<>();
        for (Curve c : figure.curves) {
            curves.add(List.of(c.name(), floats(c.xs()), floats(c.ys()), c.ink().rgb, c.stroke()));
        }
        data.put("curves", curves);
        List<Object> marks = new ArrayList<>();
        for (Mark mark : figure.marks) {
            marks.add(List.of(mark.x(), mark.label()));
        }
        data.put("marks", marks);
        if (figure.raster != null) {
            data.put("raster", raster(figure.raster));
        }
        return data;
    }

    private Map<String, Object> raster(Raster raster) {
        Map<String, Object> data = new TreeMap<>();
        Grid grid = raster.grid();
        data.put(
                "along",
                List.of(
                        grid.along().count(),
                        grid.along().origin(),
                        grid.along().step()));
        data.put(
                "down",
                List.of(grid.down().count(), grid.down().origin(), grid.down().step()));
        data.put("palette", raster.palette());
        data.put("label", raster.label());
        data.put("scale", List.of(raster.low(), raster.high()));
        // Values that are read under the pointer take two bytes; those that are only looked at take one.
        data.put(
                "values",
                switch (raster.palette()) {
                    case GREY -> store(grid, () -> new Range(raster.low(), raster.high()), 1);
                    case ENERGY -> store(grid, () -> Range.of(grid.values()), 1);
                    case VIRIDIS, DIVERGING -> store(grid, () -> Range.of(grid.values()), 2);
                });
        if (raster.coverage() != null) {
            data.put("coverage", store(raster.coverage(), () -> new Range(0, 1), 1));
            data.put("wellCovered", Raster.WELL_COVERED);
        }
        return data;
    }

    /** Returns the grid's number. The work is left until all grids are known. */
    private int store(Grid grid, Supplier<Range> range, int bytes) {
        return stored.computeIfAbsent(grid, unknown -> {
            arrays.add(() -> encoded(grid, range.get(), bytes));
            return arrays.size() - 1;
        });
    }

    /** Code 0 is NaN, and the other codes divide the range evenly. */
    private static List<Object> encoded(Grid grid, Range range, int bytes) {
        double[] values = grid.values();
        int steps = (1 << (8 * bytes)) - 2;
        double low = range.low();
        double step = range.high() > low ? (range.high() - low) / steps : 1;
        byte[] codes = new byte[bytes * values.length];
        for (int first = 0, rows = grid.down().count(); first < values.length; first += rows) {
            encode(values, first, first + rows, low, 1 / step, steps, codes);
        }
        return List.of(bytes, low, step, new Json.Encoded(codes));
    }

    /** One column at a time: a short method that is called often is compiled much sooner than one long loop. */
    private static void encode(double[] values, int from, int to, double low, double perStep, int steps, byte[] codes) {
        for (int i = from; i < to; i++) {
            int level = (int) ((values[i] - low) * perStep + 0.5);
            int code = Double.isNaN(values[i]) ? 0 : 1 + Math.max(0, Math.min(steps, level));
            if (codes.length == values.length) {
                codes[i] = (byte) code;
            } else {
                codes[2 * i] = (byte) code;
                codes[2 * i + 1] = (byte) (code >> 8);
            }
        }
    }

    private static byte[] floats(double[] values) {
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
        for (double value : values) {
            bytes.putFloat((float) value);
        }
        return bytes.array();
    }
}
