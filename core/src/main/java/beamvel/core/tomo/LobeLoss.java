package beamvel.core.tomo;

import static beamvel.core.tuning.WeightTuning.BREADTH;
import static beamvel.core.tuning.WeightTuning.CLEAN_AGREEMENT;
import static beamvel.core.tuning.WeightTuning.LEAST_EVIDENCE;
import static beamvel.core.tuning.WeightTuning.LEAST_SCALE;
import static beamvel.core.tuning.WeightTuning.NEAR_BLUR;
import static beamvel.core.tuning.WeightTuning.RESTORED_FROM;
import static beamvel.core.tuning.WeightTuning.SLOW_BREADTH;

import beamvel.core.Numbers;
import beamvel.core.beam.Beam;

/**
 * How sharply the lobes are read. A beam at residual r gives the energy 1 / (1 + z²/ν), with z = r / σ. Its misfit is
 * ν/2 times the energy that it lacks, which is z²/2 near the top and never more than ν/2. So a multiple or a burst of
 * noise far from the model's curve stops pulling.
 *
 * @param scale σ as a multiple of each beam's own precision, measured from the residuals
 * @param blur a further width, as a share of the half offset, that lets early phases see distant lobes
 * @param evidence the weight of the beams against the prior
 */
public record LobeLoss(double scale, double blur, double evidence) {
    /** The lobes for a phase, given what the beams show in the model that it starts from. */
    static LobeLoss of(Illumination image, double blur) {
        // Where many beams disagree, those that agree are blends too.
        double trust = blur < NEAR_BLUR
                ? Math.min(
                        1,
                        Math.max(
                                Numbers.square(Numbers.square(image.agreement() / CLEAN_AGREEMENT)),
                                LEAST_EVIDENCE / Math.max(1, image.weight())))
                : 1;
        return new LobeLoss(Numbers.clamp(image.residualScale(), LEAST_SCALE, 1), blur, trust * blurred(blur).evidence);
    }

    /** Blur is meant to widen the lobes' pull. Part of the evidence that it takes is given back, or the prior would win. */
    static LobeLoss blurred(double blur) {
        return new LobeLoss(1, blur, Math.sqrt(1 + Numbers.square(blur / RESTORED_FROM)));
    }

    double deviation(double precision, Beam beam) {
        return Math.sqrt(Numbers.square(scale * precision) + Numbers.square(blur * (beam.halfOffset() + beam.width())));
    }

    static double energy(double residual, double deviation) {
        return Double.isNaN(residual) ? 0 : 1 / (1 + Numbers.square(residual / deviation) / breadth(residual));
    }

    /** A beam without rays costs as much as any beam can, so that a model gains nothing by losing them. */
    static double misfit(double residual, double deviation) {
        return breadth(residual) / 2 * (1 - energy(residual, deviation));
    }

    private static double breadth(double residual) {
        return residual > 0 ? SLOW_BREADTH : BREADTH;
    }
}
