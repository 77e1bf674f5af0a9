package beamvel.examples.demos;

import static beamvel.core.tuning.SolverTuning.FIRST_CHANGE;

import beamvel.core.Numbers;
import beamvel.core.beam.BeamPanel;
import beamvel.core.inverse.GaussNewton;
import beamvel.core.inverse.Posterior;
import beamvel.core.optim.Objective;
import beamvel.core.optim.PolakRibiere;
import beamvel.core.optim.QuadraticFitSearch;
import beamvel.core.tomo.BeamGroup;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.tomo.MisfitPass;
import beamvel.core.tomo.Optimisation;
import beamvel.core.tomo.PhaseSetting;
import beamvel.core.tomo.ProductPass;
import beamvel.core.tomo.Segment;
import beamvel.core.tomo.SegmentProblem;
import beamvel.core.tomo.SegmentState;
import beamvel.core.work.Pass;
import beamvel.core.work.PlainLoop;
import beamvel.core.work.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * Runs optimisers on the objective of one phase, all from the model in which that phase opened. Whole runs cannot be
 * compared so, because each phase measures its objective anew from the model that it inherits.
 */
final class OptimiserRace {
    /** An iteration of Gauss-Newton that lowers the objective by less than this share is its last. */
    private static final double CONVERGED = 1e-5;

    /**
     * The objective after an iteration, and the work up to there.
     *
     * @param passes over all the beams, each an objective, a gradient or a product with G and Gᵀ
     * @param tracings those of the passes that traced rays
     */
    record Lap(int iteration, int passes, int tracings, double objective) {}

    private final List<BeamGroup> groups;
    private final Function<Optimisation.Curvature, Posterior> posteriors;
    private final double[] start;

    /**
     * Sets up a phase on a line of one segment.
     *
     * @param before the last state of the phase before
     * @param within any state that the phase made
     */
    OptimiserRace(BeamTomography method, List<BeamPanel> panels, SegmentState before, SegmentState within) {
        if (method.segmentCount() > 1) {
            throw new IllegalArgumentException("the line has more than one segment");
        }
        PhaseSetting setting = Objects.requireNonNull(within.setting());
        Segment segment = Segment.of(method, within.panels());
        SegmentProblem problem = new SegmentProblem(method, segment);
        groups = SegmentProblem.groups(method, segment, panels);
        posteriors = curvature -> problem.posterior(within.background(), setting, curvature);
        start = problem.model(within.background(), setting).extend(before.coefficients());
    }

    /** The start, and then each iteration until the optimiser stalls. */
    List<Lap> run(Optimisation optimisation, int mostIterations) {
        Posterior posterior = posteriors.apply(optimisation.curvature());
        Tally tally = new Tally(PlainLoop.of(groups).run(posterior.value(start)));
        if (optimisation.gaussNewton()) {
            gaussNewton(posterior, optimisation, mostIterations, tally);
        } else {
            conjugateGradients(posterior, mostIterations, tally);
        }
        return tally.laps;
    }

    private void gaussNewton(Posterior posterior, Optimisation optimisation, int mostIterations, Tally tally) {
        double[] coefficients = start;
        for (int i = 0; i < mostIterations; i++) {
            GaussNewton.Result result =
                    tally.run(GaussNewton.iterate(posterior, optimisation.linearisedSearch(), coefficients));
            coefficients = result.coefficients();
            tally.lap(result.value());
            if (tally.laps.get(i).objective() - result.value() <= CONVERGED * result.value()) {
                return;
            }
        }
    }

    private void conjugateGradients(Posterior posterior, int mostIterations, Tally tally) {
        Objective whitened = posterior.whitened();
        double[] spreads = posterior.model().spreads();
        PolakRibiere.State search = PolakRibiere.start(
                tally.run(whitened.evaluate(Numbers.tabulate(start.length, i -> start[i] / spreads[i]))), FIRST_CHANGE);
        for (int i = 0; i < mostIterations && !search.stalled(); i++) {
            search = tally.run(PolakRibiere.iterate(search, whitened, new QuadraticFitSearch()));
            tally.lap(search.at().value());
        }
    }

    /** Runs plans, and counts their passes. */
    private final class Tally {
        private final List<Lap> laps = new ArrayList<>();
        private final PlainLoop loop = PlainLoop.of(groups);
        private double[] linearised = {};
        private int passes;
        private int tracings;

        Tally(double objective) {
            laps.add(new Lap(0, 0, 0, objective));
        }

        void lap(double objective) {
            laps.add(new Lap(laps.size(), passes, tracings, objective));
        }

        <T> T run(Plan<T> plan) {
            Plan<T> rest = plan.unrolled();
            while (rest instanceof Plan.Waiting<?, T> waiting) {
                count(waiting.pass());
                rest = waiting.resume(loop.run(Plan.ask(waiting.pass()))).unrolled();
            }
            return rest.now();
        }

        /** A block keeps the rays and derivatives of its latest model, so products in that model trace nothing. */
        private void count(Pass<?, ?, ?> pass) {
            passes++;
            if (pass instanceof ProductPass product) {
                double[] model = product.trial().squaredSlowness().values();
                tracings += Arrays.equals(model, linearised) ? 0 : 1;
                linearised = model;
            } else if (pass instanceof MisfitPass misfit && misfit.change().isEmpty()) {
                tracings++;
            }
        }
    }
}
