package beamvel.core.model;

import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.optim.LinearOperator;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * Log velocity as a background plus a sum of bases, coarse to fine, with a prior on every coefficient. As an operator
 * it maps coefficients to the departure from the background.
 */
public final class SplineModel implements LinearOperator {
    private final Grid background;
    private final List<Basis> bases;
    private final double[] spreads;
    private final double[] tails;

    public SplineModel(Grid background, List<Basis> bases) {
        this.background = background;
        this.bases = bases;
        spreads = Numbers.concatenate(bases.stream().map(Basis::spreads).toList());
        tails = Numbers.concatenate(bases.stream()
                .map(basis -> Numbers.tabulate(basis.spreads().length, i -> basis.tail()))
                .toList());
    }

    public int size() {
        return spreads.length;
    }

    public double[] spreads() {
        return spreads;
    }

    public Grid logVelocity(double[] coefficients) {
        return background.with(expand(background.values().clone(), coefficients));
    }

    @Override
    public double[] apply(double[] coefficients) {
        return expand(new double[background.values().length], coefficients);
    }

    @Override
    public double[] transpose(double[] grid) {
        return Numbers.concatenate(
                bases.stream().map(basis -> basis.project(grid)).toList());
    }

    /** −ln of the prior: Σ (ν + 1)/2 ln(1 + c² / ν s²). */
    public double penalty(double[] coefficients) {
        double sum = 0;
        for (int i = 0; i < spreads.length; i++) {
            sum += (tails[i] + 1) / 2 * StrictMath.log1p(Numbers.square(coefficients[i] / spreads[i]) / tails[i]);
        }
        return sum;
    }

    /** The deviation σ of the Gaussian that touches the prior at each coefficient: the penalty's gradient is c / σ². */
    public double[] deviations(double[] coefficients) {
        return Numbers.tabulate(
                spreads.length,
                i -> Math.sqrt(
                        (tails[i] * spreads[i] * spreads[i] + coefficients[i] * coefficients[i]) / (tails[i] + 1)));
    }

    /** The usual step at a reflector, over all horizon bases; empty if the model has none. */
    public OptionalDouble contrast(double[] coefficients) {
        DoubleStream.Builder contrasts = DoubleStream.builder();
        int at = 0;
        for (Basis basis : bases) {
            int size = basis.spreads().length;
            if (basis instanceof HorizonBasis horizons) {
                contrasts.add(horizons.contrastOf(Arrays.copyOfRange(coefficients, at, at + size)));
            }
            at += size;
        }
        return contrasts.build().average();
    }

    private double[] expand(double[] grid, double[] coefficients) {
        int at = 0;
        for (Basis basis : bases) {
            int size = basis.spreads().length;
            basis.addTo(grid, Arrays.copyOfRange(coefficients, at, at + size));
            at += size;
        }
        return grid;
    }
}
