package beamvel.core.marine;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Numbers;
import beamvel.core.Station;
import beamvel.core.model.Trend;
import beamvel.core.signal.TraceEditing;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Adds one trip through the water to every event of a midpoint gather, by stationary phase.
 *
 * <p>A parent that arrives at offset x′ with the slope p goes on at the angle sin θ = p v, and comes up again at x = x′ +
 * 2 z tan θ. The slope is taken from a rough RMS velocity. The total time is stationary in x′, so an error of the slope
 * counts only to second order, and traces too coarse for a Fourier method will do.
 */
final class WaterLeg {
    /** The mapping is smooth, so it is computed at zero-offset times this many periods apart. */
    private static final double KNOT_PERIODS = 1;

    private final Gather gather;
    private final Envelopes parents;
    private final Water water;
    private final Trend rock;
    private final double period;
    private final int[] live;
    private final double[] liveOffsets;

    /** @param gather in order of offset */
    WaterLeg(Gather gather, Water water, Trend rock, double frequency) {
        this.gather = gather;
        this.water = water;
        this.rock = rock;
        period = 1 / frequency;
        parents = new Envelopes(gather, frequency);
        live = IntStream.range(0, gather.fold())
                .filter(j -> TraceEditing.level(gather.traces()[j]) > 0)
                .toArray();
        liveOffsets = Numbers.tabulate(live.length, i -> parents.offset(live[i]));
    }

    /**
     * One point of the mapping.
     *
     * @param time of the multiple
     * @param offset of its parent
     * @param parentTime at that offset
     * @param slowness squared, of the parent's hyperbola
     */
    private record Knot(double time, double offset, double parentTime, double slowness) {}

    /** The real and the imaginary part of a trace's multiples whose extra trip lies at the station {@code end}. */
    float[][] predict(int trace, Station end, Station other) {
        Axis time = gather.time();
        float[][] predicted = new float[2][time.count()];
        if (live.length == 0) {
            return predicted;
        }
        double midpoint = gather.midpoints()[trace];
        double floorTime = 2 * water.floor().depthAt(midpoint) / water.velocity();
        double depth = water.floor().depthAt(midpoint);
        double apex = Math.max(0.5 * floorTime, floorTime - 2 * period);
        double moment = apex * Numbers.square(water.velocity());
        Knot before = null;
        for (; apex < time.last(); apex += KNOT_PERIODS * period) {
            Knot knot = knot(
                    parents.offset(trace),
                    midpoint,
                    Math.signum(other.position() - end.position()),
                    apex,
                    apex / moment);
            if (before != null && knot.time > before.time) {
                fill(predicted, before, knot);
            }
            before = before == null || knot.time > before.time ? knot : before;
            double velocity = apex < floorTime ? water.velocity() : Math.max(water.velocity(), rock.at(depth));
            depth += apex < floorTime ? 0 : velocity * KNOT_PERIODS * period / 2;
            moment += velocity * velocity * KNOT_PERIODS * period;
        }
        return predicted;
    }

    /** @param inward the direction from the station towards the midpoint: 1 or −1 */
    private Knot knot(double offset, double midpoint, double inward, double apex, double slowness) {
        double velocity = water.velocity();
        SeaFloor floor = water.floor();
        double station = midpoint - inward * offset / 2;
        double depth = floor.depthAt(station);
        double leg = 0;
        for (int pass = 0; pass < 2; pass++) {
            leg = legOffset(offset, depth, apex, slowness);
            depth = floor.depthAt(station + inward * leg / 2);
        }
        double slope = floor.slopeAt(station + inward * leg / 2, Math.max(1, depth / 2));
        double legTime = Math.sqrt((leg * leg + 4 * depth * depth) / (1 + slope * slope)) / velocity;
        double parentTime = Math.sqrt(apex * apex + Numbers.square(offset - leg) * slowness);
        // The true parent lies half the leg along the line. All the change of depth delays the floor's own reflection;
        // a
        // deeper event only trades rock for water.
        double here = floor.depthAt(midpoint);
        double deeper = floor.depthAt(midpoint + inward * leg / 2) - here;
        double traded =
                Numbers.ramp(apex - 2 * here / velocity, period, 5 * period) * Math.min(1, velocity / rock.at(here));
        double shift = 2 * deeper / velocity * (1 - traded) * apex / parentTime;
        return new Knot(parentTime + shift + legTime, offset - leg, parentTime, slowness);
    }

    /** The part of the offset that the trip through the water takes, by bisection. */
    private double legOffset(double offset, double depth, double apex, double slowness) {
        double low = 0;
        double high = offset;
        for (int i = 0; i < 10; i++) {
            double leg = (low + high) / 2;
            double rest = offset - leg;
            // Compares the squares of the two slopes.
            if (leg * leg * (apex * apex + rest * rest * slowness)
                    < Numbers.square(rest * slowness * water.velocity()) * (leg * leg + 4 * depth * depth)) {
                low = leg;
            } else {
                high = leg;
            }
        }
        return (low + high) / 2;
    }

    /** Reads the parents between two knots from the two traces around them, each along the parent's hyperbola. */
    private void fill(float[][] predicted, Knot from, Knot to) {
        Axis time = gather.time();
        int above = 0;
        double[] value = new double[2];
        for (int i = Math.max(0, (int) Math.ceil(time.indexOf(from.time)));
                i < time.count() && time.at(i) < to.time;
                i++) {
            double u = (time.at(i) - from.time) / (to.time - from.time);
            double offset = from.offset + u * (to.offset - from.offset);
            double when = from.parentTime + u * (to.parentTime - from.parentTime);
            double slowness = from.slowness + u * (to.slowness - from.slowness);
            while (above < live.length && liveOffsets[above] < offset) {
                above++;
            }
            while (above > 0 && liveOffsets[above - 1] >= offset) {
                above--;
            }
            int left = Math.max(0, above - 1);
            int right = Math.min(live.length - 1, above);
            double share = left == right ? 0 : (offset - liveOffsets[left]) / (liveOffsets[right] - liveOffsets[left]);
            double apexSquared = when * when - offset * offset * slowness;
            double spreading = Math.sqrt(when / time.at(i));
            Arrays.fill(value, 0);
            parents.addTo(
                    value,
                    live[left],
                    Math.sqrt(Math.max(0, apexSquared + Numbers.square(liveOffsets[left]) * slowness)),
                    (1 - share) * spreading);
            parents.addTo(
                    value,
                    live[right],
                    Math.sqrt(Math.max(0, apexSquared + Numbers.square(liveOffsets[right]) * slowness)),
                    share * spreading);
            predicted[0][i] = (float) value[0];
            predicted[1][i] = (float) value[1];
        }
    }
}
