package beamvel.core.marine;

import static beamvel.core.tuning.MarineTuning.BLEND_WEIGHT;
import static beamvel.core.tuning.MarineTuning.CLEAR_SEMBLANCE;
import static beamvel.core.tuning.MarineTuning.STRAY_SEMBLANCE;

import beamvel.core.Numbers;
import beamvel.core.tomo.BeamWeights;
import beamvel.core.tomo.Measure;
import beamvel.core.tomo.ProblemPart;
import beamvel.core.tomo.WeightedBeam;
import java.util.List;

/**
 * Gives beams that were weighed by their power the errors that their semblance implies. Among thin beds and multiples every
 * beam is a blend, and many of them average out better than the few clearest. Those with next to no semblance fade out.
 *
 * @param frequency the dominant one, in Hz
 */
public record SemblanceErrors(double frequency) implements ProblemPart {
    @Override
    public List<WeightedBeam> select(int panel, List<WeightedBeam> beams) {
        BeamWeights weights = new BeamWeights(frequency, Measure.SEMBLANCE);
        return beams.stream()
                .map(beam -> new WeightedBeam(
                        beam.beam(),
                        BLEND_WEIGHT
                                * Numbers.ramp(beam.beam().semblance(), STRAY_SEMBLANCE, CLEAR_SEMBLANCE)
                                * beam.weight(),
                        weights.precision(beam.beam())))
                .toList();
    }
}
