package beamvel.core.marine;

import static beamvel.core.tuning.MarineTuning.LEAST_TRIP_SHARE;
import static beamvel.core.tuning.MarineTuning.PRIMARY_EXCESS;

import beamvel.core.Numbers;
import beamvel.core.tomo.ProblemPart;
import beamvel.core.tomo.WeightedBeam;
import beamvel.core.tuning.WeightTuning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Takes weight from the beams that are an earlier event with one more trip through the water. Such a beam's zero-offset
 * time t and its moment t v² exceed its parent's by those of the water. A primary has spent that time in rock, so even
 * under a slow layer its moment is larger.
 *
 * @param frequency the dominant one, in Hz
 */
public record PegLegs(Water water, double frequency) implements ProblemPart {
    /** Beams count as parents if they lie within the first of these many periods, and not beyond the second. */
    private static final double NEAR = 1;

    private static final double FAR = 3;

    @Override
    public List<WeightedBeam> select(int panel, List<WeightedBeam> beams) {
        double[] times = Numbers.tabulate(beams.size(), i -> beams.get(i).beam().zeroOffsetTime());
        double[] moments = Numbers.tabulate(
                beams.size(), i -> times[i] * Numbers.square(beams.get(i).beam().rmsVelocity()));
        List<WeightedBeam> kept = new ArrayList<>();
        for (int i = 0; i < times.length; i++) {
            WeightedBeam beam = beams.get(i);
            double trip = 2 * water.floor().depthAt(beam.beam().midpoint()) / water.velocity();
            double parentTime = times[i] - trip;
            double[] parents = Numbers.tabulate(
                    times.length,
                    j -> beams.get(j).weight() * Numbers.ramp(Math.abs(parentTime - times[j]) * frequency, FAR, NEAR));
            double total = Arrays.stream(parents).reduce(0, Double::sum);
            double suspicion = total > 0
                    ? suspicion(
                            moments[i]
                                            / (Numbers.dot(parents, moments) / total
                                                    + trip * Numbers.square(water.velocity()))
                                    - 1,
                            trip / times[i])
                    : 0;
            double weight = beam.weight() * (1 - (1 - WeightTuning.MULTIPLE_WEIGHT) * suspicion);
            if (weight > WeightTuning.LEAST_WEIGHT) {
                kept.add(new WeightedBeam(beam.beam(), weight, beam.precision()));
            }
        }
        return kept;
    }

    /** From 0 to 1, by the moment's excess over a peg-leg's, and by the trip's share of the time. */
    private static double suspicion(double excess, double tripShare) {
        return Numbers.ramp(excess, PRIMARY_EXCESS, PRIMARY_EXCESS / 3)
                * Numbers.ramp(tripShare, LEAST_TRIP_SHARE, 2 * LEAST_TRIP_SHARE);
    }
}
