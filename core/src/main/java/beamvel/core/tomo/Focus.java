package beamvel.core.tomo;

import beamvel.core.Knob;
import beamvel.core.Numbers;

/**
 * How sharply the lobes are read. A beam at residual r gives the energy 1 / (1 + z²/ν), with z = r / σ; its misfit is
 * ν/2 times the energy that it lacks, which is z²/2 near the top and never more than ν/2. So a multiple or a burst of
 * noise far from the model's curve stops pulling.
 *
 * @param scale σ as a multiple of each beam's own precision, measured from the residuals
 * @param blur a further width, as a share of the half offset, that lets early stages see distant lobes
 */
public record Focus(double scale, double blur, double trust) {
    /** ν: the energy halves at √ν deviations. */
    static final double BREADTH = Knob.of("nu", 8);

    /** ν for a beam that is slower than the model, as multiples are: it lets go sooner. */
    private static final double SLOW_BREADTH = Knob.of("nus", 4);

    double boost() {
        return trust * Math.sqrt(1 + Numbers.square(blur * Knob.of("boost", 100)));
    }

    double deviation(double precision, double halfOffset) {
        return Math.sqrt(Numbers.square(scale * precision) + Numbers.square(blur * halfOffset));
    }

    static double energy(double residual, double deviation) {
        return Double.isNaN(residual) ? 0 : 1 / (1 + Numbers.square(residual / deviation) / breadth(residual));
    }

    static double misfit(double residual, double deviation) {
        return breadth(residual) / 2 * (1 - energy(residual, deviation));
    }

    private static double breadth(double residual) {
        return residual < 0 ? BREADTH : SLOW_BREADTH;
    }
}
