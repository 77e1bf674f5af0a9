package beamvel.core.crs;

import beamvel.core.Numbers;
import beamvel.core.optim.SpectralProjectedGradient;
import java.util.function.Function;

/**
 * The scheme's last step at one sample: the spectral projected gradient method climbs the semblance.
 *
 * @param evaluations of the semblance with its gradient
 */
public record Refinement(Surface surface, double semblance, int evaluations) {
    /** In radians of phase at the dominant frequency, RMS over the aperture: about what noise leaves uncertain. */
    private static final double TOLERANCE = 0.002;

    private static final int MOST_EVALUATIONS = 20;

    /** The optimiser stays on the start's own peak: within about a third of a period. */
    private static final double FARTHEST = 2;

    /**
     * Each coefficient is scaled by the phase that it moves, which makes the peak about round: S ≈ S₀ (1 − |x|²).
     * With q held, as the paper's scheme has it, slope and bend are β and μ in other coordinates.
     */
    public static Refinement of(CrsDesign design, Neighbourhood around, Surface start, double v0) {
        Semblance semblance = around.target();
        double[] phaseRates = around.phaseRates();
        int free = design.scheme() == CrsScheme.PAPER ? 2 : 3;
        double[] origin = start.coefficients();
        double[] lowest = design.lowest(start.time(), v0).coefficients();
        double[] highest = design.highest(start.time(), v0).coefficients();
        double[] units = new double[3];
        double[] lower = new double[3];
        double[] upper = new double[3];
        for (int c = 0; c < free; c++) {
            // Traces that all share an offset, say, cannot tell a coefficient.
            if (phaseRates[c] * highest[c] > TOLERANCE) {
                units[c] = 1 / phaseRates[c];
                lower[c] = Numbers.clamp((lowest[c] - origin[c]) / units[c], -FARTHEST, 0);
                upper[c] = Numbers.clamp((highest[c] - origin[c]) / units[c], 0, FARTHEST);
            }
        }
        Function<double[], Surface> surfaceAt =
                point -> start.with(Numbers.plus(origin, 1, Numbers.times(units, point)));
        // The logarithm gives weak and strong events the same curvature, and so the same tolerance.
        SpectralProjectedGradient.Minimum minimum = new SpectralProjectedGradient(
                        lower, upper, 2 * TOLERANCE, MOST_EVALUATIONS)
                .minimise(
                        (point, gradient) -> {
                            double value =
                                    Math.max(Double.MIN_NORMAL, semblance.along(surfaceAt.apply(point), gradient));
                            for (int c = 0; c < 3; c++) {
                                gradient[c] *= -units[c] / value;
                            }
                            return -StrictMath.log(value);
                        },
                        new double[3],
                        0.5);
        Surface best = surfaceAt.apply(minimum.point());
        return new Refinement(best, StrictMath.exp(-minimum.value()), minimum.evaluations());
    }
}
