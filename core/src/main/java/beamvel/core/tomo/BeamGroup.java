package beamvel.core.tomo;

import beamvel.core.Numbers;
import beamvel.core.beam.Beam;
import beamvel.core.ray.Medium;
import beamvel.core.ray.OffsetOperator;
import beamvel.core.ray.RayPairs;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The beams of a few neighbouring midpoints. It remembers its rays in the latest model. */
public final class BeamGroup {
    final List<Beam> beams;
    final double[] weights;
    final double[] precisions;
    private @Nullable Linearisation latest;
    private @Nullable Weighted weighted;

    /** The rays and their derivatives in one model. */
    record Linearisation(TrialModel model, RayPairs rays, OffsetOperator operator) {}

    /**
     * The misfit near the current residuals, as |A δ − u|² / 2 with A = W G.
     *
     * @param weights W, whose square stands in for each beam's second derivative
     * @param shortfalls u
     */
    record Quadratic(double[] weights, double[] shortfalls) {}

    /** LSQR asks for the same quadratic in each of its products. */
    private record Weighted(RayPairs rays, LobeLoss lobes, Optimisation.Curvature curvature, Quadratic quadratic) {}

    BeamGroup(List<WeightedBeam> unsorted) {
        // Beams of similar depth share a fan, so that few of its rays end early.
        List<WeightedBeam> sorted = unsorted.stream()
                .sorted(Comparator.comparingDouble(beam -> beam.beam().tau()))
                .toList();
        beams = sorted.stream().map(WeightedBeam::beam).toList();
        weights = sorted.stream().mapToDouble(WeightedBeam::weight).toArray();
        precisions = sorted.stream().mapToDouble(WeightedBeam::precision).toArray();
    }

    /** The most memory that a beam holds, in a model of so many layers. */
    static long bytesPerBeam(int layers) {
        // Two rays cross half the layers on average, and their runs cover about seven cells in each.
        return 530 + 28L * layers;
    }

    /** Computes with the rays in a model. They are not to be kept, since the next model writes over them. */
    synchronized <T> T withRays(TrialModel trial, Function<Linearisation, T> computation) {

        Linearisation known = latest;
        if (known == null || !known.model().tracesLike(trial)) {
            latest = null;
            Medium medium = trial.medium();
            OffsetOperator.Builder operator = known == null || known.model().blocks() != trial.blocks()
                    ? new OffsetOperator.Builder(medium, trial.blocks(), beams.size())
                    : new OffsetOperator.Builder(medium, known.operator());
            known = new Linearisation(trial, new RayPairs(medium, beams, operator), operator.build());
        } else {
            // The next pass will bring this very model, which is quicker to recognise than an equal one.
            known = new Linearisation(trial, known.rays(), known.operator());
        }
        latest = known;
        return computation.apply(known);
    }

    double[] residuals(TrialModel trial) {
        return new RayPairs(trial.medium(), beams, null).residuals;
    }

    double deviation(int beam, LobeLoss lobes) {
        return lobes.deviation(precisions[beam], beams.get(beam));
    }

    double misfit(double[] residuals, LobeLoss lobes) {
        double sum = 0;
        for (int i = 0; i < residuals.length; i++) {
            sum += weights[i] * LobeLoss.misfit(residuals[i], deviation(i, lobes));
        }
        return lobes.evidence() * sum;
    }

    /** The gradient is exact whatever the curvature. The papers' curvatures are scaled to the sum of the beams' own. */
    synchronized Quadratic quadratic(RayPairs rays, LobeLoss lobes, Optimisation.Curvature curvature) {
        Weighted known = weighted;
        if (known == null || !known.rays.equals(rays) || !known.lobes.equals(lobes) || known.curvature != curvature) {
            known = new Weighted(rays, lobes, curvature, weigh(rays, lobes, curvature));
            weighted = known;
        }
        return known.quadratic;
    }

    private Quadratic weigh(RayPairs rays, LobeLoss lobes, Optimisation.Curvature curvature) {
        double[] residuals = rays.residuals;
        double[] own = Numbers.tabulate(residuals.length, i -> {
            double deviation = deviation(i, lobes);
            return lobes.evidence() * weights[i] * Numbers.square(LobeLoss.energy(residuals[i], deviation) / deviation);
        });
        double[] shape = switch (curvature) {
            case BEAM -> own;
            case CONSTANT -> weights;
            case DEPTH -> Numbers.tabulate(own.length, i -> own[i] > 0 ? weights[i] / rays.depths[i] : 0);
        };
        double factor = curvature == Optimisation.Curvature.BEAM
                ? 1
                : Arrays.stream(own).sum() / Arrays.stream(shape).sum();
        double[] roots = Numbers.tabulate(own.length, i -> own[i] > 0 ? Math.sqrt(factor * shape[i]) : 0);
        return new Quadratic(
                roots, Numbers.tabulate(own.length, i -> roots[i] > 0 ? -own[i] * residuals[i] / roots[i] : 0));
    }
}
