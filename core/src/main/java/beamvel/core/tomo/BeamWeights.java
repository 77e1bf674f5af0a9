package beamvel.core.tomo;

import beamvel.core.Numbers;
import beamvel.core.beam.Beam;
import beamvel.core.beam.BeamStack;
import java.util.List;

/** How much each beam of a midpoint counts, and how well its offset is known. */
record BeamWeights(double frequency, Measure measure) {
    /** Beams that count for less are not worth their rays. */
    private static final double LEAST_WEIGHT = 0.02;

    /** Weight fades between these sines of the angle of incidence: beyond the critical angle, phase bends the event. */
    private static final double WIDE = 0.65;

    private static final double WIDEST = 0.85;

    /** What is left to a beam that two earlier events predict, in case it is a primary after all. */
    private static final double MULTIPLE = 0.1;

    /** Semblance is judged against the best within about this many periods. */
    private static final double CLARITY_REACH = 20;

    /** Errors of the half offset that do not average out, in lobe widths: of any beam, and of one that is all blend. */
    private static final double FLOOR = 0.04;

    private static final double BLEND = 0.1;

    /** The error of an event's time, in periods. */
    private static final double TIMING = 0.03;

    /** The beams that count. */
    List<WeightedBeam> weigh(List<Beam> beams) {
        List<Beam> credible =
                beams.stream().filter(beam -> credibility(beam) > LEAST_WEIGHT).toList();
        Multiples multiples = new Multiples(credible, frequency);
        return credible.stream()
                .map(beam -> new WeightedBeam(
                        beam,
                        credibility(beam) * clarity(beam, beams) * (1 - (1 - MULTIPLE) * multiples.suspicion(beam)),
                        precision(beam)))
                .filter(beam -> beam.weight() > LEAST_WEIGHT)
                .toList();
    }

    /** From 0 to 1: low for a beam that is near the noise, weak beside its neighbours, or too wide in angle. */
    static double credibility(Beam beam) {
        return Numbers.ramp(beam.significance(), BeamStack.LEAST_SIGNIFICANCE - 1, 2 * BeamStack.LEAST_SIGNIFICANCE)
                * Numbers.square(beam.strength())
                * Numbers.ramp(Math.sqrt(1 - beam.tau() / beam.time()), WIDEST, WIDE);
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
    private double precision(Beam beam) {
        double incoherence = measure == Measure.POWER ? 0.1 : Math.max(0, 1 - beam.semblance());
        double noise = incoherence / (2 * (1 - incoherence) * beam.traces());
        double timing = TIMING / frequency * beam.halfOffset() / beam.tau();
        return Math.sqrt(
                Numbers.square(beam.width()) * (noise + FLOOR * FLOOR + BLEND * BLEND * incoherence) + timing * timing);
    }
}
