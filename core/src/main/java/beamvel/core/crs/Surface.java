package beamvel.core.crs;

import beamvel.core.Numbers;

/**
 * A CRS traveltime surface, by the coefficients of T² = (t0 + slope d)² + bend d² + moveout h², for a trace at midpoint
 * distance d and half offset h. The data fix these without the near-surface velocity v0.
 *
 * @param time the zero-offset time t0
 * @param slope 2 sin β / v0, in s/m
 * @param bend 2 t0 cos²β K_N / v0, in s²/m²
 * @param moveout 2 t0 cos²β K_NIP / v0 = 4 / v_nmo², in s²/m²
 */
public record Surface(double time, double slope, double bend, double moveout) {
    /** Slope, bend and moveout, in the order of a gradient. */
    public double[] coefficients() {
        return new double[] {slope, bend, moveout};
    }

    public Surface with(double[] coefficients) {
        return new Surface(time, coefficients[0], coefficients[1], coefficients[2]);
    }

    /** The emergence angle β, in radians. */
    public double angle(double v0) {
        return StrictMath.asin(slope * v0 / 2);
    }

    /** K_N, in 1/m. */
    public double normalCurvature(double v0) {
        return bend * curvatureUnit(v0);
    }

    /** K_NIP, in 1/m. */
    public double nipCurvature(double v0) {
        return moveout * curvatureUnit(v0);
    }

    public double stackingVelocity() {
        return 2 / Math.sqrt(moveout);
    }

    double zeroOffsetTime(double distance) {
        return Math.sqrt(Math.max(0, Numbers.square(time + slope * distance) + bend * distance * distance));
    }

    private double curvatureUnit(double v0) {
        return v0 / (2 * time * (1 - Numbers.square(slope * v0 / 2)));
    }
}
