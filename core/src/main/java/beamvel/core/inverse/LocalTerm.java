package beamvel.core.inverse;

import beamvel.core.Numbers;
import beamvel.core.model.EarthState;
import beamvel.core.work.Plan;
import java.util.Arrays;

/** A term that holds its own data, and so needs no pass. It states only its residuals, its loss, J and Jᵀ. */
public abstract class LocalTerm implements DataTerm {
    /** The residuals in one earth, with their derivative J. */
    public interface Residuals {
        /** Modelled minus observed, each over its standard deviation. */
        double[] values();

        double[] apply(EarthState change);

        /** Adds Jᵀ {@code data} to {@code back}. */
        void addTranspose(double[] data, EarthState back);
    }

    private final Loss loss;

    protected LocalTerm(Loss loss) {
        this.loss = loss;
    }

    public abstract Residuals at(EarthState earth);

    @Override
    public final Plan<Double> loss(EarthState earth) {
        return Plan.done(total(at(earth).values()));
    }

    private double total(double[] residuals) {
        return Arrays.stream(residuals).map(loss::of).reduce(0, Double::sum);
    }

    @Override
    public final Plan<Linearisation> linearise(EarthState earth, EarthState back) {
        Residuals residuals = at(earth);
        double[] values = residuals.values();
        double[] roots = Numbers.tabulate(values.length, i -> Math.sqrt(loss.weight(values[i])));
        double[] shortfalls = Numbers.tabulate(values.length, i -> -roots[i] * values[i]);
        residuals.addTranspose(Numbers.times(roots, shortfalls), back);
        return Plan.done(new Linearisation() {
            @Override
            public double loss() {
                return total(values);
            }

            @Override
            public double[] shortfalls() {
                return shortfalls;
            }

            @Override
            public Plan<double[]> multiply(EarthState change, double[] data, EarthState sum) {
                double[] product = Numbers.plus(data, 1, Numbers.times(roots, residuals.apply(change)));
                residuals.addTranspose(Numbers.times(roots, product), sum);
                return Plan.done(product);
            }

            @Override
            public Plan<Double> lossAfter(double step, EarthState change) {
                return Plan.done(total(Numbers.plus(values, step, residuals.apply(change))));
            }
        });
    }
}
