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
    /** Beams overlap and share their errors, so each is only this share of an independent measurement. */
    static final double INDEPENDENCE = Knob.of("ind", 1);

    final List<Beam> beams;
    final double[] weights;
    final double[] precisions;
    private volatile @Nullable Linearisation latest;

    /** The rays and their derivatives in one model. */
    record Linearisation(Grid logVelocity, RayPairs rays, OffsetOperator operator) {}

    BeamBlock(List<WeightedBeam> weighted) {
        // Beams of similar depth share a fan, so that few of its rays end early.
        List<WeightedBeam> sorted = weighted.stream()
                .sorted(Comparator.comparingDouble(beam -> beam.beam().tau()))
                .toList();
        beams = sorted.stream().map(WeightedBeam::beam).toList();
        weights = sorted.stream()
                .mapToDouble(beam -> INDEPENDENCE * beam.weight())
                .toArray();
        precisions = sorted.stream().mapToDouble(WeightedBeam::precision).toArray();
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
        return focus.deviation(
                precisions[beam],
                beams.get(beam).halfOffset()
                        + Knob.of("wb", 1) * beams.get(beam).width());
    }

    double misfit(double[] residuals, Focus focus) {
        double sum = 0;
        for (int i = 0; i < residuals.length; i++) {
            sum += weights[i] * Focus.misfit(residuals[i], deviation(i, focus));
        }
        return sum * focus.boost();
    }

    /** W such that the misfit's derivative by each residual r is W² r. W² stands in for its second derivative. */
    double[] rootCurvatures(double[] residuals, Focus focus) {
        return Numbers.tabulate(residuals.length, i -> {
            double deviation = deviation(i, focus);
            return Math.sqrt(weights[i] * focus.boost()) * Focus.energy(residuals[i], deviation) / deviation;
        });
    }

    /** −W r, which is zero for a beam without rays. */
    static double[] shortfalls(double[] rootCurvatures, double[] residuals) {
        return Numbers.tabulate(residuals.length, i -> rootCurvatures[i] > 0 ? -rootCurvatures[i] * residuals[i] : 0);
    }
}
