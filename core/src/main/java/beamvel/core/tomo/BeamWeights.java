package beamvel.core.tomo;

import static beamvel.core.tuning.BeamTuning.LEAST_SIGNIFICANCE;
import static beamvel.core.tuning.WeightTuning.BLEND_ERROR;
import static beamvel.core.tuning.WeightTuning.CLARITY_REACH;
import static beamvel.core.tuning.WeightTuning.LEAST_WEIGHT;
import static beamvel.core.tuning.WeightTuning.MULTIPLE_WEIGHT;
import static beamvel.core.tuning.WeightTuning.OFFSET_ERROR_FLOOR;
import static beamvel.core.tuning.WeightTuning.TIMING_ERROR;
import static beamvel.core.tuning.WeightTuning.WIDEST_SINE;
import static beamvel.core.tuning.WeightTuning.WIDE_SINE;

import beamvel.core.Numbers;
import beamvel.core.beam.Beam;
import java.util.List;

/** How much each beam of a midpoint counts, and how well its offset is known. */
public record BeamWeights(double frequency, Measure measure) {
    /** The beams that count. */
    List<WeightedBeam> weigh(List<Beam> beams) {
        List<Beam> credible =
                beams.stream().filter(beam -> credibility(beam) > LEAST_WEIGHT).toList();
        Multiples multiples = new Multiples(credible, frequency);
        return credible.stream()
                .map(beam -> new WeightedBeam(
                        beam,
                        credibility(beam)
                                * clarity(beam, beams)
                                * (1 - (1 - MULTIPLE_WEIGHT) * multiples.suspicion(beam)),
                        precision(beam)))
                .filter(beam -> beam.weight() > LEAST_WEIGHT)
                .toList();
    }

    /** From 0 to 1: low for a beam that is near the noise, weak beside its neighbours, or too wide in angle. */
    static double credibility(Beam beam) {
        return Numbers.ramp(beam.significance(), LEAST_SIGNIFICANCE - 1, 2 * LEAST_SIGNIFICANCE)
                * Numbers.square(beam.strength())
                * Numbers.ramp(Math.sqrt(1 - beam.tau() / beam.time()), WIDEST_SINE, WIDE_SINE);
    }

    /** The cube of semblance as a share of the best nearby: noise lowers all beams alike, a blend of events only its own. */
    private double clarity(Beam beam, List<Beam> beams) {
        if (measure == Measure.POWER) {
            return 1;
        }
        double best = beam.semblance();
        for (Beam other : beams) {
            double apart = (other.time() - beam.time()) * frequency / CLARITY_REACH;
            best = Math.max(best, other.semblance() / (1 + apart * apart));
        }
        return Numbers.square(beam.semblance() / best) * beam.semblance() / best;
    }

    /** The expected error of the half offset, in metres: from noise, from interference, and from the event's time. */
    public double precision(Beam beam) {
        double incoherence = measure == Measure.POWER ? 0.1 : Math.max(0, 1 - beam.semblance());
        double noise = incoherence / (2 * (1 - incoherence) * beam.traces());
        double timing = TIMING_ERROR / frequency * beam.halfOffset() / beam.tau();
        return Math.sqrt(Numbers.square(beam.width())
                        * (noise + OFFSET_ERROR_FLOOR * OFFSET_ERROR_FLOOR + BLEND_ERROR * BLEND_ERROR * incoherence)
                + timing * timing);
    }
}
