package beamvel.core.refine;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.migration.ImagedBeds;
import beamvel.core.model.Basis;
import beamvel.core.model.SplineModel;
import beamvel.core.model.SteeredBasis;
import beamvel.core.model.TensorBasis;
import beamvel.core.tomo.Phase;
import beamvel.core.tomo.ProblemPart;
import beamvel.core.tuning.PriorTuning;
import beamvel.core.tuning.RefineTuning;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Replaces the horizons, which run through the whole line, by a prior that follows the image's dips and breaks where
 * the image does. It acts only in the phases of a refinement.
 *
 * @param continuity from 0 at a fault to 1 on an unbroken bed
 * @param share of the usual spreads
 */
public record BedPrior(Grid slopes, Grid continuity, double share) implements ProblemPart {
    private static final String PHASE = "imaged beds";

    /** The knots of the local scales, across and down, in wavelengths. */
    private static final double[][] KNOTS = {{7, 5}, {3, 2.4}};

    static BedPrior of(ImagedBeds beds, double share) {
        return new BedPrior(
                beds.slopes(),
                beds.coherence()
                        .map(coherence -> 1
                                - (1 - RefineTuning.BROKEN_SHARE)
                                        * Numbers.ramp(
                                                coherence,
                                                RefineTuning.WHOLE_COHERENCE,
                                                RefineTuning.BROKEN_COHERENCE)),
                share);
    }

    static List<Phase> phases(int iterations, double... blurs) {
        return Arrays.stream(blurs)
                .mapToObj(blur -> new Phase(PHASE, Phase.Freedom.ALL, blur, true, iterations))
                .toList();
    }

    @Override
    public SplineModel reshape(Scope scope, SplineModel velocity) {
        if (!scope.setting().name().equals(PHASE)) {
            return velocity;
        }
        Axis along = scope.along();
        Axis down = scope.method().down();
        double wavelength = scope.method().wavelength();
        Map<String, Basis> bases = velocity.named();
        bases.keySet().removeIf(name -> name.equals("horizons") || name.startsWith("local-"));
        for (int i = 0; i < KNOTS.length; i++) {
            bases.put(
                    "blocks-" + (i + 1),
                    TensorBasis.splines(
                            along,
                            down,
                            KNOTS[i][0] * wavelength,
                            KNOTS[i][1] * wavelength,
                            share * RefineTuning.BLOCK_SPREAD / (1 << i),
                            PriorTuning.HEAVY_TAIL));
        }
        bases.put(
                "imaged-beds",
                new SteeredBasis(
                        Grid.of(along, down, slopes::sample),
                        Grid.of(along, down, continuity::sample),
                        RefineTuning.BED_LENGTH * wavelength,
                        RefineTuning.BED_THICKNESS * wavelength,
                        share * RefineTuning.BED_SPREAD));
        return new SplineModel(velocity.background(), velocity.freedom(), bases);
    }

    /** Whether this is the light fit that follows the waveforms. */
    public boolean polishes() {
        return share < 1;
    }
}
