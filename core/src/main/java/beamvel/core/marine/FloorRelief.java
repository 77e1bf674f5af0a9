package beamvel.core.marine;

import static beamvel.core.tuning.MarineTuning.RELIEF_ERROR;
import static beamvel.core.tuning.MarineTuning.RELIEF_REACH;
import static beamvel.core.tuning.MarineTuning.ROCK_OVER_WATER;

import beamvel.core.Numbers;
import beamvel.core.beam.Beam;
import beamvel.core.tomo.ProblemPart;
import beamvel.core.tomo.WeightedBeam;
import java.util.List;

/**
 * Corrects the beams for the floor's relief. A beam's slope is a mean over its length, but its rays are bent by the floor at
 * two points. Left to itself, the fit would reconcile the two by softening the step across the floor.
 *
 * <p>Water that is deeper by δz delays a ray of horizontal slowness p by δz (√(1/v_w² − p²) − √(1/v_r² − p²)). At each end,
 * the beam gets that delay and its slope for the floor's departure from the line that fits it under the beam.
 *
 * @param frequency the dominant one, in Hz
 * @param columnStep the model's, in metres, over which the rays feel the floor's slope
 */
public record FloorRelief(Water water, double frequency, double columnStep) implements ProblemPart {
    /** The floor under a beam is read at so many points to each side, which reach two deviations. */
    private static final int POINTS = 6;

    /** Nearer to the critical angle the delay changes too fast to be known. */
    private static final double WIDEST_SINE = 0.9;

    /** A first-order correction cannot change a slope by more than this share. */
    private static final double LARGEST_CHANGE = 0.2;

    /** What the relief at one end adds to the time, and to its derivative by the station's position. */
    private record Delay(double time, double slope) {}

    @Override
    public List<WeightedBeam> select(int panel, List<WeightedBeam> beams) {
        return beams.stream().map(this::corrected).toList();
    }

    private WeightedBeam corrected(WeightedBeam weighted) {
        Beam beam = weighted.beam();
        double slope = beam.offsetSlope();
        // The half offset that a change of slope stands for, at a fixed τ.
        double lever = beam.halfOffset() * beam.time() / (slope * beam.tau());
        // The lobe's width is inverse to the spread of the offsets that made it.
        double spread = RELIEF_REACH * lever / (2 * Math.PI * frequency * beam.width());
        Delay behind = delay(beam.midpoint() - beam.halfOffset(), (beam.midpointSlope() - slope) / 2, spread);
        Delay ahead = delay(beam.midpoint() + beam.halfOffset(), (beam.midpointSlope() + slope) / 2, spread);
        double change = Numbers.clamp(ahead.slope - behind.slope, -LARGEST_CHANGE * slope, LARGEST_CHANGE * slope);
        double variance =
                Numbers.square(RELIEF_ERROR * lever) * (Numbers.square(ahead.slope) + Numbers.square(behind.slope));
        return new WeightedBeam(
                new Beam(
                        beam.midpoint(),
                        beam.halfOffset(),
                        beam.time() + ahead.time + behind.time,
                        beam.midpointSlope(),
                        slope + change,
                        beam.width(),
                        beam.semblance(),
                        beam.traces(),
                        beam.strength()),
                weighted.weight(),
                Math.sqrt(Numbers.square(weighted.precision()) + variance));
    }

    private Delay delay(double station, double slowness, double spread) {
        double rock = ROCK_OVER_WATER * water.velocity();
        double p = Numbers.clamp(slowness, -WIDEST_SINE / rock, WIDEST_SINE / rock);
        double inWater = Math.sqrt(1 / Numbers.square(water.velocity()) - p * p);
        double perMetre = inWater - Math.sqrt(1 / (rock * rock) - p * p);
        SeaFloor floor = water.floor();
        double crossing = station - floor.depthAt(station - floor.depthAt(station) * p / inWater) * p / inWater;
        double weights = 0, depths = 0, moments = 0, squares = 0;
        for (int k = -POINTS; k <= POINTS; k++) {
            double deviations = 2.0 * k / POINTS;
            double weight = StrictMath.exp(-0.5 * deviations * deviations);
            double depth = floor.depthAt(crossing + deviations * spread);
            weights += weight;
            depths += weight * depth;
            moments += weight * deviations * depth;
            squares += weight * deviations * deviations;
        }
        return new Delay(
                perMetre * (floor.depthAt(crossing) - depths / weights),
                perMetre * (floor.slopeAt(crossing, columnStep) - moments / (squares * spread)));
    }
}
