package beamvel.core.marine;

import beamvel.core.tuning.MarineTuning;
import beamvel.core.tomo.BeamWeights;
import beamvel.core.tomo.Measure;
import beamvel.core.tomo.ProblemPart;
import beamvel.core.tomo.WeightedBeam;
import java.util.List;

/**
 * Gives beams that were weighed by their power the errors that their semblance implies. Among thin beds and multiples every
 * beam is a blend, and many of them average out better than the few clearest. So a beam counts in proportion to its semblance,
 * and not to the usual cube.
 *
 * @param frequency the dominant one, in Hz
 */
public record SemblanceErrors(double frequency) implements ProblemPart {
    @Override
    public List<WeightedBeam> select(int panel, List<WeightedBeam> beams) {
        BeamWeights weights = new BeamWeights(frequency, Measure.SEMBLANCE);
        return beams.stream()
                .map(beam -> new WeightedBeam(beam.beam(), MarineTuning.BLEND_WEIGHT * beam.beam().semblance() * beam.weight(), weights.precision(beam.beam())))
                .toList();
    }
}
