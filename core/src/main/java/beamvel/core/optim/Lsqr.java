package beamvel.core.optim;

import beamvel.core.Numbers;
import beamvel.core.work.Plan;
import beamvel.core.work.Team;
import java.util.List;
import java.util.stream.Stream;

/** Paige and Saunders' LSQR: the x that minimises |A x − b|, from products with A and Aᵀ alone. */
public final class Lsqr {
    private Lsqr() {}

    /** A data vector u together with Aᵀu. */
    public record Products(double[] data, double[] backProjection) {}

    /** A and Aᵀ in one call, because one pass over the data gives both. */
    @FunctionalInterface
    public interface Operator {
        /** Returns u = A {@code model} + {@code data}, and Aᵀu. */
        Plan<Products> step(double[] model, double[] data);
    }

    /** The paper's symbols; {@code fall} is what the last iterations took off |A x − b|², and {@code gain} all did. */
    private record State(
            int iteration,
            double[] x,
            double[] u,
            double[] v,
            double[] w,
            double alpha,
            double phiBar,
            double rhoBar,
            double fall,
            double gain,
            List<double[]> earlier) {}

    /** The recent fall forgets this much in each iteration; it must outlast the plateaus of conjugate gradients. */
    private static final double FORGETTING = 0.15;

    /**
     * Solves the problem.
     *
     * @param right b and Aᵀb
     * @param tolerance stop when recent iterations gave less than this share of the whole fall in |A x − b|²
     */
    public static Plan<double[]> solve(Operator operator, Products right, int mostIterations, double tolerance) {
        double beta = Numbers.norm(right.data());
        double length = Numbers.norm(right.backProjection());
        double[] zero = new double[right.backProjection().length];
        if (!(length > 0)) {
            return Plan.done(zero);
        }
        double alpha = length / beta;
        double[] v = Numbers.times(1 / length, right.backProjection());
        return Plan.repeat(
                        new State(
                                0,
                                zero,
                                Numbers.times(1 / beta, right.data()),
                                v,
                                v,
                                alpha,
                                beta,
                                alpha,
                                0,
                                0,
                                List.of(v)),
                        s -> s.iteration() < mostIterations && s.alpha() > 0 && s.fall() >= tolerance * s.gain(),
                        s -> operator.step(s.v(), Numbers.times(-s.alpha(), s.u()))
                                .map(products -> next(s, products)))
                .map(State::x);
    }

    private static State next(State s, Products products) {
        double beta = Numbers.norm(products.data());
        double inverse = beta > 0 ? 1 / beta : 0;
        double[] direction = Numbers.plus(Numbers.times(inverse, products.backProjection()), -beta, s.v());
        orthogonalise(direction, s.earlier());
        double alpha = Numbers.norm(direction);
        double[] v = Numbers.times(alpha > 0 ? 1 / alpha : 0, direction);
        double rho = Math.sqrt(s.rhoBar() * s.rhoBar() + beta * beta);
        double cosine = s.rhoBar() / rho;
        double sine = beta / rho;
        double phi = cosine * s.phiBar();
        return new State(
                s.iteration() + 1,
                Numbers.plus(s.x(), phi / rho, s.w()),
                Numbers.times(inverse, products.data()),
                v,
                Numbers.plus(v, -sine * alpha / rho, s.w()),
                alpha,
                sine * s.phiBar(),
                -cosine * alpha,
                (1 - FORGETTING) * s.fall() + phi * phi,
                s.gain() + phi * phi,
                Stream.concat(s.earlier().stream(), Stream.of(v)).toList());
    }

    /** Rounding lets the largest singular vectors creep back in, and each return would cost an iteration. */
    private static void orthogonalise(double[] direction, List<double[]> earlier) {
        // So little comes back in one iteration that all overlaps can be measured before any is taken out.
        double[] overlaps = new double[earlier.size()];
        Team.inParts(overlaps.length, direction.length / 2, (from, to) -> {
            for (int k = from; k < to; k++) {
                overlaps[k] = Numbers.dot(direction, earlier.get(k));
            }
        });
        Team.inParts(direction.length, 1, (from, to) -> {
            for (int k = 0; k < overlaps.length; k++) {
                subtract(direction, overlaps[k], earlier.get(k), from, to);
            }
        });
    }

    private static void subtract(double[] direction, double overlap, double[] known, int from, int to) {
        for (int i = from; i < to; i++) {
            direction[i] -= overlap * known[i];
        }
    }
}
