package beamvel.core.tomo;

import static beamvel.core.tuning.WeightTuning.LEAST_PICKED;

import java.util.ArrayList;
import java.util.List;

/** Ways to make the beams of a midpoint fewer. */
final class BeamSelection {
    private BeamSelection() {}

    /** The beams that a picker would take. All then count the same. */
    static List<WeightedBeam> pick(List<WeightedBeam> beams) {
        return beams.stream()
                .filter(beam -> beam.weight() > LEAST_PICKED)
                .map(beam -> new WeightedBeam(beam.beam(), 1, beam.precision()))
                .toList();
    }

    /**
     * Where reflectors are dense, beams overlap and repeat each other. Keeps an even sample of about {@code most}, each
     * beam with a chance in proportion to its weight, and the total weight unchanged.
     */
    static List<WeightedBeam> thin(List<WeightedBeam> beams, double most) {
        if (beams.size() <= most) {
            return beams;
        }
        double quantum = beams.stream().mapToDouble(WeightedBeam::weight).min().orElseThrow();
        while (expectedCount(beams, quantum) > most) {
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

    private static double expectedCount(List<WeightedBeam> beams, double quantum) {
        double count = 0;
        for (WeightedBeam beam : beams) {
            count += Math.min(1, beam.weight() / quantum);
        }
        return count;
    }
}
