package beamvel.core.ray;

import beamvel.core.Numbers;

/**
 * The steps of a {@link RayFan} in a VTI medium, and their adjoint. In the acoustic approximation a ray of horizontal
 * slowness p has the vertical slowness q, with
 *
 * <pre>q² = w − p² R,   R = 1 / (m − f p²),   m = 1 / (1 + 2δ),   f = 2η / w,</pre>
 *
 * where w is the squared slowness of a vertical ray. Hamilton's equations in depth are dx/dz = −∂q/∂p, dp/dz = ∂q/∂x
 * and dt/dz = q + p dx/dz. So with c = Δz / q a layer adds
 *
 * <pre>m R² p c to x,   (w + f p⁴ R²) c to t,   (w′ + p² R² (m′ − f′ p²)) c / 2 to p.</pre>
 *
 * With η = δ = 0 these are the fan's own steps.
 */
final class VtiSteps {
    /** The least 1 + 2δ. No rock comes near it, but the trial of a line search may. */
    static final double LEAST_SQUARED_STRETCH = 0.2;

    /** R has a pole beyond the slowness at which a ray turns. A ray that goes on almost flat is kept away from it. */
    private static final double LEAST_DENOMINATOR = 0.25;

    /** Where each step's values lie on the tape. Each of w, η and δ is followed by its two derivatives along x. */
    private static final int PLACE = 0;

    private static final int ENTRY = 1;
    private static final int HALFWAY = 2;
    private static final int PATH = 3;

    /** The advance in x, over p. */
    private static final int REACH = 4;

    private static final int W = 5;
    private static final int ETA = 8;
    private static final int DELTA = 11;
    private static final int TAPE = 14;

    private final RayFan fan;
    private final double[] etas;
    private final double[] deltas;
    private final int rows;
    private final double[] tape;

    VtiSteps(RayFan fan, Thomsen anisotropy, int size) {
        this.fan = fan;
        etas = anisotropy.eta().values();
        deltas = anisotropy.delta().values();
        rows = anisotropy.eta().down().count();
        tape = new double[size * rows * TAPE];
    }

    /** How far a ray went along the line in a layer that it has crossed. */
    double advance(int ray, int row) {
        int at = (ray * rows + row) * TAPE;
        return tape[at + HALFWAY] * tape[at + REACH];
    }

    void cross(int ray, int row) {
        int at = (ray * rows + row) * TAPE;
        double p = fan.slownesses[ray];
        double lastPath = fan.paths[ray];
        double lastReach = lastPath > 0 ? tape[at - TAPE + REACH] : 0;
        double free = (fan.positions[ray] + 0.5 * p * lastReach - fan.origin) * fan.perMetre;
        double place = free > 1 ? (free < fan.lastPlace ? free : fan.lastPlace) : 1;
        double scale = place == free ? fan.perMetre : 0;
        int interval = (int) place;
        int cell = (interval - 1) * rows + row;
        evaluate(fan.cells, cell, place - interval, scale, at + W);
        evaluate(etas, cell, place - interval, scale, at + ETA);
        evaluate(deltas, cell, place - interval, scale, at + DELTA);

        double w = tape[at + W];
        double slope = tape[at + W + 1];
        double perW = 1 / w;
        double m = 1 / Math.max(LEAST_SQUARED_STRETCH, 1 + 2 * tape[at + DELTA]);
        double f = 2 * tape[at + ETA] * perW;
        double mSlope = -2 * m * m * tape[at + DELTA + 1];
        double fSlope = (2 * tape[at + ETA + 1] - f * slope) * perW;
        double halfway = p + 0.25 * slope * lastPath;
        double s = halfway * halfway;
        double r = 1 / Math.max(LEAST_DENOMINATOR, m - f * s);
        double vertical = w - s * r;
        if (vertical < 2 * RayFan.FLATTEST * w) {
            vertical = RayFan.FLATTEST * w * (1 + Numbers.square(RayFan.softening(vertical, w)));
        }
        double path = fan.descent(ray, row) / Math.sqrt(vertical);
        double reach = m * r * r * path;
        double u = s * r * r;
        fan.positions[ray] += halfway * reach;
        fan.times[ray] += (w + f * s * u) * path;
        fan.slownesses[ray] = p + 0.5 * (slope + u * (mSlope - fSlope * s)) * path;
        fan.paths[ray] = path;
        tape[at + PLACE] = place == free ? place : -place;
        tape[at + ENTRY] = p;
        tape[at + HALFWAY] = halfway;
        tape[at + PATH] = path;
        tape[at + REACH] = reach;
    }

    /** Puts a spline's value and its two derivatives on the tape. */
    private void evaluate(double[] cells, int cell, double u, double scale, int at) {
        double a = cells[cell];
        double b = cells[cell + rows];
        double c = cells[cell + 2 * rows];
        double linear = 0.5 * (c - a);
        double quadratic = a - 2 * b + c;
        double cubic = cells[cell + 3 * rows] - a + 3 * (b - c);
        tape[at] = b + quadratic * (1.0 / 6) + u * (linear + u * (0.5 * quadratic + u * cubic * (1.0 / 6)));
        tape[at + 1] = (linear + u * (quadratic + 0.5 * u * cubic)) * scale;
        tape[at + 2] = (quadratic + u * cubic) * scale * scale;
    }

    /** The statements of {@link #cross} in reverse: each {@code byY} is the derivative of the result by y. */
    void adjoint(int ray, int lastRow, double fraction, double byPosition, double byTime, RayFan.Sensitivity sink) {
        double byX = byPosition;
        double bySlowness = 0;
        double byNextPath = 0;
        double byNextReach = 0;
        double share = fraction;
        int blocks = sink.blocks();
        for (int row = lastRow, firstRow = fan.firstRow(ray); row >= firstRow; row--) {
            int at = (ray * rows + row) * TAPE;
            double halfway = tape[at + HALFWAY];
            double path = tape[at + PATH];
            double lastPath = row > firstRow ? tape[at - TAPE + PATH] : 0;
            double lastReach = row > firstRow ? tape[at - TAPE + REACH] : 0;
            double w = tape[at + W];
            double slope = tape[at + W + 1];
            double perW = 1 / w;
            double squaredStretch = 1 + 2 * tape[at + DELTA];
            double m = 1 / Math.max(LEAST_SQUARED_STRETCH, squaredStretch);
            double f = 2 * tape[at + ETA] * perW;
            double mSlope = -2 * m * m * tape[at + DELTA + 1];
            double fSlope = (2 * tape[at + ETA + 1] - f * slope) * perW;
            double s = halfway * halfway;
            double r = 1 / Math.max(LEAST_DENOMINATOR, m - f * s);
            double u = s * r * r;
            double bend = mSlope - fSlope * s;

            double byReach = byNextReach + share * byX * halfway;
            double byRate = share * byTime * path;
            double byForce = 0.5 * bySlowness * path;
            double byPath = byNextPath
                    + byReach * m * r * r
                    + share * byTime * (w + f * s * u)
                    + 0.5 * bySlowness * (slope + u * bend);
            double byVertical = -0.5 * path * Numbers.square(path / fan.descent(ray, row)) * byPath;
            double byW = byRate;
            double vertical = w - s * r;
            if (vertical < 2 * RayFan.FLATTEST * w) {
                double soft = RayFan.softening(vertical, w);
                byW += byVertical * RayFan.FLATTEST * (1 - soft * soft);
                byVertical *= soft;
            }
            double byU = byRate * f * s + byForce * bend;
            double byR = 2 * r * (byU * s + byReach * path * m) - byVertical * s;
            double byDenominator = m - f * s > LEAST_DENOMINATOR ? -r * r * byR : 0;
            double byS = (byRate * f - byForce * fSlope) * u + byU * r * r - byVertical * r - byDenominator * f;
            double byHalfway = share * byX * tape[at + REACH] + 2 * halfway * byS;
            double byMSlope = byForce * u;
            double byFSlope = -byMSlope * s;
            double byM = byReach * path * r * r + byDenominator - 4 * m * tape[at + DELTA + 1] * byMSlope;
            double byF = (byRate * u - byDenominator) * s - byFSlope * slope * perW;

            byW += byVertical - (byFSlope * fSlope + byF * f) * perW;
            double bySlope = byForce + 0.25 * lastPath * byHalfway - byFSlope * f * perW;
            double byEta = 2 * byF * perW;
            double byEtaSlope = 2 * byFSlope * perW;
            double byDelta = squaredStretch > LEAST_SQUARED_STRETCH ? -2 * m * m * byM : 0;
            double byDeltaSlope = -2 * m * m * byMSlope;
            double byPlace = byW * slope
                    + bySlope * tape[at + W + 2]
                    + byEta * tape[at + ETA + 1]
                    + byEtaSlope * tape[at + ETA + 2]
                    + byDelta * tape[at + DELTA + 1]
                    + byDeltaSlope * tape[at + DELTA + 2];
            bySlowness += byHalfway + 0.5 * lastReach * byPlace;
            byNextPath = 0.25 * slope * byHalfway;
            byNextReach = 0.5 * tape[at + ENTRY] * byPlace;
            byX += byPlace;
            share = 1;
            fan.spread(tape[at + PLACE], row, byW, bySlope, sink);
            if (blocks > 1) {
                fan.spread(tape[at + PLACE], rows + row, byEta, byEtaSlope, sink);
            }
            if (blocks > 2) {
                fan.spread(tape[at + PLACE], 2 * rows + row, byDelta, byDeltaSlope, sink);
            }
        }
    }
}
