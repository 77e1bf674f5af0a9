package beamvel.core.tomo;

import static beamvel.core.tuning.WeightTuning.LEAST_PARENT_CREDIBILITY;
import static beamvel.core.tuning.WeightTuning.MULTIPLE_MOMENT_TOLERANCE;
import static beamvel.core.tuning.WeightTuning.MULTIPLE_TIME_TOLERANCE;

import beamvel.core.Numbers;
import beamvel.core.beam.Beam;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Tells which beams of one midpoint may be surface multiples. A multiple's zero-offset time t and its t v² are the sums
 * of those of two earlier events. A primary under a slow layer is no such sum, so it keeps its weight.
 */
final class Multiples {
    /** An event: beams at all offsets that share their apex. */
    private record Event(double time, double moment) {}

    private final double period;
    private final List<Event> parents = new ArrayList<>();

    Multiples(List<Beam> beams, double frequency) {
        period = 1 / frequency;
        // The narrowest angle gives the truest apex.
        List<Beam> candidates = beams.stream()
                .filter(beam -> BeamWeights.credibility(beam) > LEAST_PARENT_CREDIBILITY
                        && beam.width() < 0.25 * beam.halfOffset())
                .sorted(Comparator.comparingDouble(Beam::halfOffset))
                .toList();
        for (Beam beam : candidates) {
            Event event = eventOf(beam);
            if (parents.stream().noneMatch(known -> Math.abs(known.time - event.time) < period)) {
                parents.add(event);
            }
        }
    }

    private static Event eventOf(Beam beam) {
        return new Event(beam.zeroOffsetTime(), beam.zeroOffsetTime() * Numbers.square(beam.rmsVelocity()));
    }

    /** From 0 to 1: how well two earlier events predict this beam. */
    double suspicion(Beam beam) {
        Event event = eventOf(beam);
        double most = 0;
        for (int i = 0; i < parents.size(); i++) {
            for (int j = i; j < parents.size(); j++) {
                double late = Math.abs(event.time - parents.get(i).time - parents.get(j).time)
                        / (MULTIPLE_TIME_TOLERANCE * period);
                if (late < 2) {
                    double off = Math.abs(event.moment / (parents.get(i).moment + parents.get(j).moment) - 1)
                            / MULTIPLE_MOMENT_TOLERANCE;
                    most = Math.max(most, Numbers.ramp(late, 2, 1) * Numbers.ramp(off, 2, 1));
                }
            }
        }
        return most;
    }
}
