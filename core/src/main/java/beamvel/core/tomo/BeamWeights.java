package beamvel.core.tomo;

import beamvel.core.Knob;
import beamvel.core.Numbers;
import beamvel.core.beam.Beam;
import beamvel.core.beam.BeamStack;

/** How much each beam counts, and how well its offset is known. */
final class BeamWeights {
    private BeamWeights() {}

    /** From 0 to 1: low for a beam that may be noise, a multiple, or a reflection beyond the critical angle. */
    static double credibility(Beam beam) {
        double sine = Math.sqrt(1 - beam.tau() / beam.time());
        return Numbers.ramp(
                        beam.significance(),
                        BeamStack.LEAST_SIGNIFICANCE - 1,
                        Knob.of("sig", 2.0) * BeamStack.LEAST_SIGNIFICANCE)
                * StrictMath.pow(beam.strength(), Knob.of("spow", 2))
                * StrictMath.pow(beam.semblance(), Knob.of("sempow", 3))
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
                + timing * timing);
    }
}
