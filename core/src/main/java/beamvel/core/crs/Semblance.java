package beamvel.core.crs;

import static beamvel.core.crs.CrsKernel.WINDOW;

import beamvel.core.Axis;

/**
 * The paper's equation 2, with weights: S = Σ_t (Σ w u)² / (Σ w · Σ_t Σ w u²), over a window that is moved along the
 * surface without stretch. The cost is one vector step for each trace.
 */
public final class Semblance {
    private final Axis time;
    private final float[] samples;
    private final Aperture aperture;
    private final boolean hyperbolic;
    private final float[] sums = new float[CrsKernel.SUMS];

    /** @param hyperbolic true for the paper's traveltime; see {@link CrsKernel.Operator} */
    Semblance(Axis time, float[] samples, int traces, boolean hyperbolic) {
        this.time = time;
        this.samples = samples;
        this.hyperbolic = hyperbolic;
        aperture = new Aperture(traces);
    }

    Aperture aperture() {
        return aperture;
    }

    public double along(Surface surface) {
        locate(surface);
        CrsKernel.BEST.sum(samples, aperture, sums);
        return ratio();
    }

    /** Also writes the derivatives by the surface's {@link Surface#coefficients}. */
    public double along(Surface surface, double[] gradient) {
        locate(surface);
        CrsKernel.BEST.sumWithSlopes(samples, aperture, sums);
        double semblance = ratio();
        double energy = total(1);
        for (int c = 0; c < 3; c++) {
            // The kernel counts time in samples, and the last two coefficients hold its square.
            double unit = c == 0 ? time.step() : time.step() * time.step();
            double change = timesStack(2 + 2 * c) / aperture.weight() - semblance * total(3 + 2 * c);
            gradient[c] = energy > 0 ? 2 * change / (energy * unit) : 0;
        }
        return semblance;
    }

    /** The weighted mean of the traces on the surface that was evaluated last. */
    double stack() {
        return aperture.count() == 0 ? 0 : sums[CrsKernel.CENTRE] / (2 * aperture.weight());
    }

    private void locate(Surface surface) {
        double rate = 1 / time.step();
        CrsKernel.BEST.locate(
                new CrsKernel.Operator(
                        (float) (surface.time() * rate),
                        (float) (surface.slope() * rate),
                        (float) (surface.bend() * rate * rate),
                        (float) (surface.moveout() * rate * rate),
                        hyperbolic ? 0 : 1,
                        (float) (time.origin() * rate),
                        time.count() + CrsKernel.CENTRE + 1),
                aperture);
    }

    private double ratio() {
        double energy = total(1);
        return energy > 0 ? Math.min(1, timesStack(0) / (aperture.weight() * energy)) : 0;
    }

    private double total(int row) {
        double total = 0;
        for (int lane = 0; lane < WINDOW; lane++) {
            total += sums[row * WINDOW + lane];
        }
        return total;
    }

    private double timesStack(int row) {
        double total = 0;
        for (int lane = 0; lane < WINDOW; lane++) {
            total += (double) sums[lane] * sums[row * WINDOW + lane];
        }
        return total;
    }
}
