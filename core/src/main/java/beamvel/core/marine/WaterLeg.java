package beamvel.core.marine;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Numbers;
import beamvel.core.Station;
import beamvel.core.model.Trend;
import beamvel.core.signal.AnalyticGather;
import beamvel.core.signal.TraceEditing;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Adds one trip through the water to every event of a midpoint gather, by stationary phase.
 *
 * <p>A parent that arrives at offset x′ with the slope p goes on at the angle sin θ = p v, and comes up again at x = x′ +
 * 2 z tan θ. The slope is taken from a rough RMS velocity. The total time is stationary in x′, so an error of the slope
 * counts only to second order, and traces too coarse for a Fourier method will do.
 */
final class WaterLeg {
    /** The mapping is smooth, so it is computed at zero-offset times a period apart, and this share of the burial time more. */
    private static final double KNOT_GROWTH = 0.12;

    /** The samples that are read from the same two parents, at times on a straight line. */
    private static final int RUN = 8;

    private final Gather gather;
    private final AnalyticGather parents;
    private final double velocity;
    private final Trend rock;
    private final double period;
    private final int[] live;
    private final double[] liveOffsets;

    /** The floor under the gather's stations, evenly sampled. */
    private final Axis along;

    private final double[] depths;

    /** The zero-offset times of the knots, and the squared RMS slowness down to each. */
    private final double[] apexes;

    private final double[] slownesses;

    /** @param gather in order of offset */
    WaterLeg(Gather gather, Water water, Trend rock, double frequency) {
        this.gather = gather;
        this.rock = rock;
        velocity = water.velocity();
        period = 1 / frequency;
        parents = AnalyticGather.of(gather, frequency);
        live = IntStream.range(0, gather.fold())
                .filter(j -> TraceEditing.level(gather.traces()[j]) > 0)
                .toArray();
        liveOffsets = Numbers.tabulate(live.length, i -> 2 * gather.halfOffsets()[live[i]]);
        double centre = Numbers.median(gather.midpoints());
        double depth = water.floor().depthAt(centre);
        double reach = gather.halfOffsets()[gather.fold() - 1] + depth + velocity * period;
        along = Axis.covering(centre - reach, centre + reach, Math.max(velocity * period / 4, reach / 1000));
        depths = Numbers.tabulate(along.count(), i -> water.floor().depthAt(along.at(i)));

        double floorTime = 2 * depth / velocity;
        double end = gather.time().last();
        apexes = DoubleStream.iterate(
                        Math.max(0.5 * floorTime, floorTime - 2 * period),
                        apex -> apex < end,
                        apex -> apex + period + KNOT_GROWTH * Math.max(0, apex - floorTime))
                .toArray();
        slownesses = new double[apexes.length];
        double moment = floorTime * velocity * velocity;
        for (int k = 0; k < apexes.length; k++) {
            double step = k == 0 ? 0 : Math.max(0, apexes[k] - Math.max(floorTime, apexes[k - 1]));
            double local = Math.max(velocity, rock.at(depth + rock.at(depth) * step / 4));
            depth += local * step / 2;
            moment += local * local * step;
            slownesses[k] = Math.max(floorTime, apexes[k]) / moment;
        }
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
        float[][] predicted = new float[2][gather.time().count()];
        double offset = 2 * gather.halfOffsets()[trace];
        double midpoint = gather.midpoints()[trace];
        double inward = Math.signum(other.position() - end.position());
        double station = midpoint - inward * offset / 2;
        double leg = offset / 2;
        Knot before = null;
        for (int k = 0; k < apexes.length && live.length > 0; k++) {
            // Each knot starts from the one before, which it is close to.
            for (int pass = 0; pass < (k == 0 ? 5 : 2); pass++) {
                leg = betterLeg(leg, offset, depthAt(station + inward * leg / 2), k);
            }
            Knot knot = knot(offset, midpoint, inward, leg, k);
            if (before == null || knot.time > before.time) {
                if (before != null) {
                    fill(predicted, before, knot);
                }
                before = knot;
            }
            if (knot.time > gather.time().last()) {
                break;
            }
        }
        return predicted;
    }

    private double depthAt(double position) {
        double index = along.indexOf(position);
        int i = Numbers.clamp((int) index, 0, depths.length - 2);
        return depths[i] + (index - i) * (depths[i + 1] - depths[i]);
    }

    /** The part of the offset that the trip through the water takes. The two slopes are equal there: each is its offset times a curvature. */
    private double betterLeg(double leg, double offset, double depth, int k) {
        double rest = offset - leg;
        double ofParent = slownesses[k] / Math.sqrt(apexes[k] * apexes[k] + rest * rest * slownesses[k]);
        double ofLeg = 1 / (velocity * Math.sqrt(leg * leg + 4 * depth * depth + 1));
        // Newton's step, held inside the trace's offset.
        double bend = ofLeg * (1 - Numbers.square(leg * ofLeg * velocity))
                + ofParent * (1 - Numbers.square(rest * ofParent) / slownesses[k]);
        return Numbers.clamp(leg - (leg * ofLeg - rest * ofParent) / bend, leg / 2, (leg + offset) / 2);
    }

    /** @param inward the direction from the station towards the midpoint: 1 or −1 */
    private Knot knot(double offset, double midpoint, double inward, double leg, int k) {
        double apex = apexes[k];
        double bounce = midpoint - inward * (offset - leg) / 2;
        double depth = depthAt(bounce);
        double reach = Math.max(1, depth / 2);
        double slope = (depthAt(bounce + reach) - depthAt(bounce - reach)) / (2 * reach);
        double legTime = Math.sqrt((leg * leg + 4 * depth * depth) / (1 + slope * slope)) / velocity;
        double parentTime = Math.sqrt(apex * apex + Numbers.square(offset - leg) * slownesses[k]);
        // The true parent lies half the leg along the line. All the change of depth delays the floor's own
        // reflection; a deeper event only trades rock for water.
        double here = depthAt(midpoint);
        double deeper = depthAt(midpoint + inward * leg / 2) - here;
        double traded =
                Numbers.ramp(apex - 2 * here / velocity, period, 5 * period) * Math.min(1, velocity / rock.at(here));
        double shift = 2 * deeper / velocity * (1 - traded) * apex / parentTime;
        return new Knot(parentTime + shift + legTime, offset - leg, parentTime, slownesses[k]);
    }

    /** Reads the parents between two knots from the two traces around them, each along the parent's hyperbola. */
    private void fill(float[][] predicted, Knot from, Knot to) {
        Axis time = gather.time();
        int end = Math.min(time.count(), (int) Math.ceil(time.indexOf(to.time)));
        double rate = (to.parentTime - from.parentTime) / (to.time - from.time);
        double drift = (to.offset - from.offset) / (to.time - from.time);
        int found = Arrays.binarySearch(liveOffsets, from.offset);
        int above = found >= 0 ? found : -found - 1;
        for (int first = Math.max(0, (int) Math.ceil(time.indexOf(from.time))); first < end; first += RUN) {
            int count = Math.min(RUN, end - first);
            double middle = time.at(first + (count - 1) / 2.0);
            double offset = from.offset + drift * (middle - from.time);
            double when = from.parentTime + rate * (middle - from.time);
            double slowness =
                    from.slowness + (to.slowness - from.slowness) * (middle - from.time) / (to.time - from.time);
            while (above < live.length && liveOffsets[above] < offset) {
                above++;
            }
            while (above > 0 && liveOffsets[above - 1] >= offset) {
                above--;
            }
            int left = Math.max(0, above - 1);
            int right = Math.min(live.length - 1, above);
            double share = left == right ? 0 : (offset - liveOffsets[left]) / (liveOffsets[right] - liveOffsets[left]);
            double spreading = Math.sqrt(when / middle);
            for (int side = left; side <= right; side++) {
                double squared = when * when + (Numbers.square(liveOffsets[side]) - offset * offset) * slowness;
                if (squared > 0) {
                    double there = Math.sqrt(squared);
                    double step = (when * rate - offset * drift * slowness) / there * time.step();
                    addRun(predicted, first, count, live[side], there - step * (count - 1) / 2, step, (float)
                            (spreading * (side == left ? 1 - share : share)));
                }
            }
        }
    }

    /** Adds a parent, read at evenly spaced times from {@code start} on. */
    private void addRun(
            float[][] predicted, int first, int count, int parent, double start, double step, float weight) {
        Axis fine = parents.time();
        float[] values = parents.traces()[parent];
        float[] real = predicted[0];
        float[] imaginary = predicted[1];
        // Indices count in 65536ths, which spares a conversion from floating point at every sample.
        long index = (long) (fine.indexOf(start) * 0x10000);
        long stride = (long) (step / fine.step() * 0x10000);
        long limit = (fine.count() - 1L) * 0x10000;
        for (int i = first; i < first + count; i++, index += stride) {
            if (index >= 0 && index < limit) {
                int at = 2 * (int) (index >> 16);
                float late = weight * ((int) index & 0xffff) * 0x1p-16f;
                float early = weight - late;
                real[i] += early * values[at] + late * values[at + 2];
                imaginary[i] += early * values[at + 1] + late * values[at + 3];
            }
        }
    }
}
