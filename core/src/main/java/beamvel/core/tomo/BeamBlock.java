package beamvel.core.tomo;

import beamvel.core.Grid;
import beamvel.core.Knob;
import beamvel.core.Numbers;
import beamvel.core.beam.Beam;
import beamvel.core.ray.Medium;
import beamvel.core.ray.OffsetOperator;
import beamvel.core.ray.RayPairs;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The beams of a few neighbouring midpoints: one unit of work. It remembers its rays in the latest model. */
public final class BeamBlock {
    /** Beams that count for less are not worth their rays. */
    private static final double LEAST_CREDIBILITY = 0.02;

    /** Beams overlap and share their errors, so each is only this share of an independent measurement. */
    static final double INDEPENDENCE = Knob.of("ind", 1);

    final List<Beam> beams;
    final double[] weights;
    final double[] precisions;
    private volatile @Nullable Linearisation latest;

    /** The rays and their derivatives in one model. */
    record Linearisation(Grid logVelocity, RayPairs rays, OffsetOperator operator) {}

    BeamBlock(List<Beam> all, double frequency) {
        // Beams of similar depth share a fan, so that few of its rays end early.
        beams = all.stream()
                .filter(beam -> BeamWeights.credibility(beam) > LEAST_CREDIBILITY)
                .sorted(Comparator.comparingDouble(Beam::tau))
                .toList();
        weights = Numbers.tabulate(beams.size(), i -> INDEPENDENCE * BeamWeights.credibility(beams.get(i)));
        precisions = Numbers.tabulate(beams.size(), i -> BeamWeights.precision(beams.get(i), frequency));
    }

    Linearisation linearise(Grid logVelocity) {
        Linearisation known = latest;
        if (known == null || !Arrays.equals(known.logVelocity().values(), logVelocity.values())) {
            Medium medium = Medium.of(logVelocity);
            OffsetOperator.Builder operator = new OffsetOperator.Builder(medium, beams.size());
            known = new Linearisation(logVelocity, new RayPairs(medium, beams, operator), operator.build());
            latest = known;
        }
        return known;
    }

    double[] residuals(Grid logVelocity) {
        return new RayPairs(Medium.of(logVelocity), beams, null).residuals;
    }

    double deviation(int beam, Focus focus) {
        return focus.deviation(precisions[beam], beams.get(beam).halfOffset());
    }

    double misfit(double[] residuals, Focus focus) {
        double sum = 0;
        for (int i = 0; i < residuals.length; i++) {
            sum += weights[i] * Focus.misfit(residuals[i], deviation(i, focus));
        }
        return sum;
    }

    /** W such that the misfit's derivative by each residual r is W² r. W² stands in for its second derivative. */
    double[] rootCurvatures(double[] residuals, Focus focus) {
        return Numbers.tabulate(residuals.length, i -> {
            double deviation = deviation(i, focus);
            return Math.sqrt(weights[i]) * Focus.energy(residuals[i], deviation) / deviation;
        });
    }

    /** −W r, which is zero for a beam without rays. */
    static double[] shortfalls(double[] rootCurvatures, double[] residuals) {
        return Numbers.tabulate(residuals.length, i -> rootCurvatures[i] > 0 ? -rootCurvatures[i] * residuals[i] : 0);
    }
}
