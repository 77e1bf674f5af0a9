package beamvel.core.tomo;

import beamvel.core.Knob;
import beamvel.core.Numbers;
import beamvel.core.beam.Beam;
import beamvel.core.beam.BeamStack;
import java.util.ArrayList;
import java.util.List;

/** How much each beam counts, and how well its offset is known. */
final class BeamWeights {
    /** Beams that count for less are not worth their rays. */
    private static final double LEAST_WEIGHT = Knob.of("least", 0.02);

    private BeamWeights() {}

    /** The beams of one midpoint that count. */
    static List<WeightedBeam> weigh(List<Beam> beams, double frequency, double most) {
        Multiples multiples = new Multiples(beams, frequency);
        return thin(
                beams.stream()
                        .filter(beam -> credibility(beam) > LEAST_WEIGHT)
                        .map(beam -> new WeightedBeam(
                                beam,
                                credibility(beam)
                                        * (1 - Knob.of("shadow", 0) * shadow(beam, beams))
                                        * StrictMath.pow(clarity(beam, beams, frequency), Knob.of("sempow", 3))
                                        * (1 - Knob.of("mult", 0.9) * multiples.suspicion(beam)),
                                precision(beam, frequency)))
                        .filter(beam -> beam.weight() > LEAST_WEIGHT)
                        .toList(),
                most);
    }

    /**
     * Where reflectors are dense, beams overlap and repeat each other. Keeps an even sample, each beam with a chance in
     * proportion to its weight, and the total weight unchanged.
     */
    private static List<WeightedBeam> thin(List<WeightedBeam> beams, double most) {

        if (beams.size() <= most) {
            return beams;
        }
        double quantum = LEAST_WEIGHT;
        while (kept(beams, quantum) > most) {
            quantum *= 1.1;
        }
        List<WeightedBeam> kept = new ArrayList<>();
        double owed = 0.5;
        for (WeightedBeam beam : beams) {
            owed += Math.min(1, beam.weight() / quantum);
            if (owed >= 1) {
                owed--;
                kept.add(new WeightedBeam(beam.beam(), Math.max(beam.weight(), quantum), beam.precision()));
            }
        }
        return kept;
    }

    private static double kept(List<WeightedBeam> beams, double quantum) {
        return beams.stream()
                .mapToDouble(beam -> Math.min(1, beam.weight() / quantum))
                .sum();
    }

    private static double shadow(Beam beam, List<Beam> beams) {
        double most = 0;
        double t = beam.zeroOffsetTime();
        double v = beam.rmsVelocity();
        for (Beam other : beams) {
            double t0 = other.zeroOffsetTime();
            if (Math.abs(other.halfOffset() / beam.halfOffset() - 1) < 0.25 && t0 < t * 1.02 && t0 > 0.7 * t) {
                double faster = other.rmsVelocity() / v - 1 + Knob.of("sslope", 0) * (t - t0) / t;
                most = Math.max(
                        most,
                        Numbers.ramp(faster, 0, 0.04)
                                * Numbers.ramp(faster, 0.4, 0.2)
                                * Math.min(
                                        1, credibility(other) * Numbers.square(other.semblance() / beam.semblance())));
            }
        }
        return most;
    }

    /** Semblance as a share of the best nearby: noise lowers all beams alike, but a blend of two events only its own. */
    private static double clarity(Beam beam, List<Beam> beams, double frequency) {
        double best = beam.semblance();
        for (Beam other : beams) {
            double apart = (other.time() - beam.time()) * frequency / Knob.of("creach", 20);
            best = Math.max(best, other.semblance() / (1 + apart * apart));
        }
        return beam.semblance() / best;
    }

    /** From 0 to 1: low for a beam that may be noise, a multiple, or a reflection beyond the critical angle. */
    static double credibility(Beam beam) {
        double sine = Math.sqrt(1 - beam.tau() / beam.time());
        return Numbers.ramp(
                        beam.significance(),
                        BeamStack.LEAST_SIGNIFICANCE - 1,
                        Knob.of("sig", 2.0) * BeamStack.LEAST_SIGNIFICANCE)
                * StrictMath.pow(beam.strength(), Knob.of("spow", 2))
                * Numbers.ramp(sine, Knob.of("a1", 0.85), Knob.of("a0", 0.65));
    }

    /** The expected error of the half offset, in metres: from noise, from interference, and from the event's time. */
    static double precision(Beam beam, double frequency) {
        double noise = Math.max(0, 1 - beam.semblance()) / (2 * beam.semblance() * beam.traces());
        double timing = Knob.of("terr", 0.03) / frequency * beam.halfOffset() / beam.tau();
        return Math.sqrt(Numbers.square(beam.width())
                        * (noise
                                + Numbers.square(Knob.of("floor", 0.02))
                                + Knob.of("inco", 0.01) * Math.max(0, 1 - beam.semblance()))
                + timing * timing
                + Numbers.square(beam.halfOffset()
                        * Knob.of("wide", 0.0)
                        * Numbers.ramp(1 - beam.tau() / beam.time(), 0.25, 0.75)));
    }
}
