package beamvel.core.ray;

import beamvel.core.Grid;
import beamvel.core.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Rays traced down together, layer by layer, with the adjoint of that recursion. In a layer of thickness Δz and
 * squared slowness w, a ray of horizontal slowness p advances by x += p c, t += w c and p += (∂w/∂x) c / 2, where
 * c = Δz / √(w − p²). w and p are taken half-way, which makes the scheme second order. An anisotropic
 * medium takes the steps of {@link VtiSteps} instead.
 *
 * <p>Tracing several rays at once lets the processor overlap their square roots.
 */
public final class RayFan {
    /** A ray that would turn goes on at this squared cosine instead, so that nothing jumps when it does. */
    static final double FLATTEST = 0.01;

    /** What is kept of each step for the adjoint: place in grid steps, p on entry, p half-way, w, ∂w/∂x, ∂²w/∂x², c. */
    private static final int TAPE = 7;

    /** Takes the derivative with respect to the squared slowness of one cell. */
    @FunctionalInterface
    public interface Sensitivity {
        /** Adds to the four cells of layer {@code row} that start at {@code column}. */
        void add(int column, int row, double first, double second, double third, double fourth);

        /** With 2, the derivatives by η follow in a further set of rows; with 3, those by δ in a third. */
        default int blocks() {
            return 1;
        }
    }

    final double[] cells;
    private final int rows;
    private final double thickness;
    final double origin;
    final double perMetre;
    final double lastPlace;
    final double[] positions;
    final double[] slownesses;
    final double[] times;
    final double[] paths;
    /** The depth of each ray's start, in layers. */
    private final double[] starts;

    private final double[] tape;
    private final @Nullable VtiSteps anisotropic;

    public RayFan(Medium medium, int size) {
        Grid grid = medium.squaredSlowness();
        cells = grid.values();
        rows = grid.down().count();
        thickness = grid.down().step();
        origin = grid.along().origin();
        perMetre = 1 / grid.along().step();
        lastPlace = grid.along().count() - 2.000001;
        positions = new double[size];
        slownesses = new double[size];
        times = new double[size];
        paths = new double[size];
        starts = new double[size];
        Thomsen anisotropy = medium.anisotropy();
        tape = new double[anisotropy == null ? size * rows * TAPE : 0];
        anisotropic = anisotropy == null ? null : new VtiSteps(this, anisotropy, size);
    }

    /** Puts a ray at the top of the model. A positive slowness heads towards greater x. */
    public void launch(int ray, double position, double slowness) {
        launch(ray, position, 0, slowness);
    }

    /** Puts a ray at a depth. It waits there while it is taken through the layers above. */
    public void launch(int ray, double position, double depth, double slowness) {
        starts[ray] = Numbers.clamp(depth / thickness, 0, rows - 1);
        positions[ray] = position;
        slownesses[ray] = slowness;
        times[ray] = 0;
        paths[ray] = 0;
    }

    public double position(int ray) {
        return positions[ray];
    }

    public double time(int ray) {
        return times[ray];
    }

    /** dx/dz of a ray in a layer that it has crossed. */
    public double tangent(int ray, int row) {
        if (anisotropic != null) {
            return row < firstRow(ray) ? 0 : anisotropic.advance(ray, row) / descent(ray, row);
        }
        int at = (ray * rows + row) * TAPE;
        return tape[at + 6] == 0 ? 0 : tape[at + 2] * tape[at + 6] / descent(ray, row);
    }

    /** The horizontal slowness of a ray where it now is. */
    public double slowness(int ray) {
        return slownesses[ray];
    }

    /** The vertical slowness of a ray in a layer that it has crossed last. */
    public double verticalSlowness(int ray, int row) {
        return paths[ray] > 0 ? descent(ray, row) / paths[ray] : Math.sqrt(cells[row]);
    }

    int firstRow(int ray) {
        return (int) starts[ray];
    }

    /** The part of a layer's thickness that lies below a ray's start. */
    double descent(int ray, int row) {
        double below = row + 1 - starts[ray];
        return below >= 1 ? thickness : Math.max(0, below) * thickness;
    }

    /** Takes a ray through the next layer. */
    public void cross(int ray, int row) {
        if (anisotropic == null) {
            crossIsotropic(ray, row);
        } else {
            anisotropic.cross(ray, row);
        }
    }

    private void crossIsotropic(int ray, int row) {
        double p = slownesses[ray];
        double lastPath = paths[ray];
        double free = (positions[ray] + 0.5 * p * lastPath - origin) * perMetre;
        double place = free > 1 ? (free < lastPlace ? free : lastPlace) : 1;
        double scale = place == free ? perMetre : 0;
        int interval = (int) place;
        double u = place - interval;
        int cell = (interval - 1) * rows + row;
        double a = cells[cell];
        double b = cells[cell + rows];
        double c = cells[cell + 2 * rows];
        double linear = 0.5 * (c - a);
        double quadratic = a - 2 * b + c;
        double cubic = cells[cell + 3 * rows] - a + 3 * (b - c);
        double w = b + quadratic * (1.0 / 6) + u * (linear + u * (0.5 * quadratic + u * cubic * (1.0 / 6)));
        double slope = (linear + u * (quadratic + 0.5 * u * cubic)) * scale;
        double halfway = p + 0.25 * slope * lastPath;
        double vertical = w - halfway * halfway;
        if (vertical < 2 * FLATTEST * w) {
            vertical = FLATTEST * w * (1 + Numbers.square(softening(vertical, w)));
        }
        double path = descent(ray, row) / Math.sqrt(vertical);
        positions[ray] += halfway * path;
        times[ray] += w * path;
        slownesses[ray] = p + 0.5 * slope * path;
        paths[ray] = path;
        int at = (ray * rows + row) * TAPE;
        tape[at] = place == free ? place : -place;
        tape[at + 1] = p;
        tape[at + 2] = halfway;
        tape[at + 3] = w;
        tape[at + 4] = slope;
        tape[at + 5] = (quadratic + u * cubic) * scale * scale;
        tape[at + 6] = path;
    }

    /**
     * Gives the derivatives of {@code byPosition} x + {@code byTime} t, where the ray is {@code fraction} of the way
     * through layer {@code lastRow}. The second derivatives of slowness, which the paper drops, are kept.
     */
    public void adjoint(int ray, int lastRow, double fraction, double byPosition, double byTime, Sensitivity sink) {
        if (anisotropic != null) {
            anisotropic.adjoint(ray, lastRow, fraction, byPosition, byTime, sink);
            return;
        }
        double byX = byPosition;
        double bySlowness = 0;
        double byNextPath = 0;
        double share = fraction;
        double perThickness = 1 / (thickness * thickness);
        int firstRow = firstRow(ray);
        for (int row = lastRow; row >= firstRow; row--) {
            if (row == firstRow) {
                perThickness = 1 / Numbers.square(descent(ray, row));
            }
            int at = (ray * rows + row) * TAPE;
            double halfway = tape[at + 2];
            double w = tape[at + 3];
            double slope = tape[at + 4];
            double path = tape[at + 6];
            double lastPath = row > 0 ? tape[at - 1] : 0;
            double byPath = byNextPath + share * (byX * halfway + byTime * w) + 0.5 * bySlowness * slope;
            double byVertical = -0.5 * path * path * path * perThickness * byPath;
            double byW = share * byTime * path;
            double vertical = w - halfway * halfway;
            if (vertical < 2 * FLATTEST * w) {
                double soft = softening(vertical, w);
                byW += byVertical * FLATTEST * (1 - soft * soft);
                byVertical *= soft;
            }
            byW += byVertical;
            double byHalfway = share * byX * path - 2 * halfway * byVertical;
            double bySlope = 0.5 * bySlowness * path + 0.25 * lastPath * byHalfway;
            double byPlace = byW * slope + bySlope * tape[at + 5];
            bySlowness += byHalfway + 0.5 * lastPath * byPlace;
            byNextPath = 0.25 * slope * byHalfway + 0.5 * tape[at + 1] * byPlace;
            byX += byPlace;
            share = 1;
            spread(tape[at], row, byW, bySlope, sink);
        }
    }

    /** Shares the derivatives by w and ∂w/∂x among four spline coefficients. A negative place lies beyond an edge. */
    void spread(double place, int row, double byW, double bySlope, Sensitivity sink) {
        int interval = (int) Math.abs(place);
        double u = Math.abs(place) - interval;
        double byU = place > 0 ? bySlope * perMetre : 0;
        double byLinear = 0.5 * (byW * u + byU);
        double byQuadratic = byW * (1.0 / 6 + 0.5 * u * u) + byU * u;
        double byCubic = u * u * (byW * u * (1.0 / 6) + 0.5 * byU);
        sink.add(
                interval - 1,
                row,
                byQuadratic - byLinear - byCubic,
                byW - 2 * byQuadratic + 3 * byCubic,
                byQuadratic + byLinear - 3 * byCubic,
                byCubic);
    }

    static double softening(double vertical, double w) {
        return Math.max(0, vertical / (2 * FLATTEST * w));
    }
}
