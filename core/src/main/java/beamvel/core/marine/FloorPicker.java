package beamvel.core.marine;

import static beamvel.core.tuning.MarineTuning.FLOOR_MOVEOUT_TOLERANCE;
import static beamvel.core.tuning.MarineTuning.LEAST_PICKED_SHARE;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Numbers;
import beamvel.core.signal.TraceLoop;
import beamvel.core.work.Team;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the sea floor: the first reflection on the near traces, if it moves out at the speed of sound in water. */
final class FloorPicker {
    /**
     * Shares of the strongest reflection that the floor's must reach. The lowest finds soft mud over hard rock; the others
     * pass over noise and what is left of the bubble.
     */
    private static final double[] THRESHOLDS = {0.08, 0.2, 0.4};

    private static final Axis VELOCITIES = Axis.covering(1300, 1900, 4);
    private static final int NEIGHBOURS = 4;

    /** @param phase of the wavelet at the peak of its envelope, in radians */
    record Pick(double midpoint, double offset, double time, double phase) {}

    /**
     * A floor that was found.
     *
     * @param velocity of the water, from the moveout of the floor's reflection
     * @param phase of that reflection, in radians
     */
    record Found(List<Pick> picks, double velocity, double phase) {}

    private final double velocity;
    private final double period;
    private final double towDepths;

    /** @param towDepths the sum of the depths at which a ray starts and ends */
    FloorPicker(double velocity, double frequency, double towDepths) {
        this.velocity = velocity;
        this.towDepths = towDepths;
        period = 1 / frequency;
    }

    /**
     * Picks the floor and checks it.
     *
     * @param near one near trace of each midpoint, in order of position, with a wavelet of zero phase
     * @param gathers a few whole gathers with the same wavelet
     * @param stated the headers' floor, which decides between candidates that the data bear out
     * @param behindDirect whether a direct wave comes first
     */
    Optional<Found> find(Gather near, List<Gather> gathers, @Nullable SeaFloor stated, boolean behindDirect) {
        List<List<Optional<Pick>>> byTrace = TraceLoop.shared(near.fold(), j -> {
            Envelopes envelope = new Envelopes(near.select(new int[] {j}), 1 / period);
            return Arrays.stream(THRESHOLDS)
                    .mapToObj(threshold -> pick(envelope, 0, near.midpoints()[j], threshold, behindDirect))
                    .toList();
        });
        Found best = null;
        double bestScore = 0;
        for (int k = 0; k < THRESHOLDS.length; k++) {
            int threshold = k;
            List<Pick> picks = continuous(byTrace.stream()
                    .flatMap(found -> found.get(threshold).stream())
                    .toList());
            double share = (double) picks.size() / near.fold();
            double score = share + (stated == null ? 0 : 0.2 * shareOn(picks, stated));
            if (share >= LEAST_PICKED_SHARE && score > bestScore + 0.05) {
                OptionalDouble moveout = moveoutVelocity(floorOf(picks, velocity), gathers);
                if (moveout.isPresent() && Math.abs(moveout.getAsDouble() / velocity - 1) < tolerance(picks)) {
                    best = new Found(picks, moveout.getAsDouble(), meanPhase(picks));
                    bestScore = score;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** A shallow floor shows on few traces, so its moveout is known less well. */
    private double tolerance(List<Pick> picks) {
        return FLOOR_MOVEOUT_TOLERANCE
                + 0.4
                        * period
                        / Numbers.median(picks.stream().mapToDouble(Pick::time).toArray());
    }

    private Optional<Pick> pick(Envelopes traces, int j, double midpoint, double threshold, boolean behindDirect) {
        double direct = traces.offset(j) / velocity;
        double from = direct + (behindDirect ? 0.8 : 0.4) * period;
        double strongest = traces.largest(j, direct + (behindDirect ? 1.5 : 0.4) * period, traces.time.last());
        OptionalDouble peak = traces.firstPeak(j, from, threshold * strongest, period);
        if (peak.isEmpty()) {
            return Optional.empty();
        }
        double time = peak.getAsDouble();
        // Water is quiet. A peak in a train of them is a reverberation, over a floor too shallow to see.
        double quietFrom = direct + (behindDirect ? 1.5 : -1) * period;
        if (time - period > quietFrom && traces.largest(j, quietFrom, time - period) > 0.5 * traces.at(j, time)) {
            return Optional.empty();
        }
        double[] value = new double[2];
        traces.addTo(value, j, time, 1);
        return Optional.of(new Pick(midpoint, traces.offset(j), time, StrictMath.atan2(value[1], value[0])));
    }

    /** The distance from the midpoint to a plane floor, along its normal. */
    private double range(Pick pick, double water) {
        return (Math.sqrt(Math.max(0, Numbers.square(water * pick.time) - Numbers.square(pick.offset))) + towDepths)
                / 2;
    }

    /** The picks that lie on a line with their neighbours. The line has the median slope, so that flanks survive. */
    private List<Pick> continuous(List<Pick> picks) {
        double[] ranges =
                picks.stream().mapToDouble(pick -> range(pick, velocity)).toArray();
        List<Boolean> onLine = TraceLoop.shared(ranges.length, i -> {
            int first = Math.max(0, i - NEIGHBOURS);
            int count = Math.min(ranges.length, i + NEIGHBOURS + 1) - first;
            double[] apart = Numbers.tabulate(count, k -> picks.get(first + k).midpoint - picks.get(i).midpoint);
            double slope = count < 2
                    ? 0
                    : Numbers.median(Numbers.tabulate(
                            count - 1,
                            k -> (ranges[first + k + 1] - ranges[first + k])
                                    / Math.max(1e-3, apart[k + 1] - apart[k])));
            double[] here = Numbers.tabulate(count, k -> ranges[first + k] - Numbers.clamp(slope, -1, 1) * apart[k]);
            return 2
                            * Arrays.stream(here)
                                    .filter(range -> Math.abs(range - ranges[i]) < 0.25 * period * velocity)
                                    .count()
                    > count;
        });
        return IntStream.range(0, ranges.length)
                .filter(onLine::get)
                .mapToObj(picks::get)
                .toList();
    }

    private double shareOn(List<Pick> picks, SeaFloor floor) {
        return picks.stream()
                        .filter(pick -> Math.abs(range(pick, velocity) - floor.depthAt(pick.midpoint))
                                < 0.3 * period * velocity)
                        .count()
                / Math.max(1.0, picks.size());
    }

    /**
     * Migrates the picks. Each says that the water fills the ellipse whose foci are its source and its receiver, so the
     * floor is the envelope of those ellipses.
     */
    SeaFloor floorOf(List<Pick> picks, double water) {
        double[] positions = picks.stream().mapToDouble(Pick::midpoint).toArray();
        // An envelope follows the deepest pick, so their scatter is taken out first.
        double[] raw = picks.stream().mapToDouble(pick -> range(pick, water)).toArray();
        double[] ranges = Numbers.tabulate(
                raw.length,
                i -> i == 0 || i == raw.length - 1 ? raw[i] : Numbers.median(Arrays.copyOfRange(raw, i - 1, i + 2)));
        List<Double> depths = TraceLoop.shared(positions.length, i -> {
            double deepest = 0;
            for (int k = 0; k < ranges.length; k++) {
                double squared = Numbers.square(positions[i] - positions[k])
                        / (Numbers.square(ranges[k]) + Numbers.square(picks.get(k).offset / 2));
                if (squared < 1) {
                    deepest = Math.max(deepest, ranges[k] * Math.sqrt(1 - squared));
                }
            }
            return deepest;
        });
        return new SeaFloor(positions, Numbers.tabulate(positions.length, depths::get));
    }

    /** The median over the gathers of the velocity whose hyperbola follows the floor's envelope, freed from dip. */
    private OptionalDouble moveoutVelocity(SeaFloor floor, List<Gather> gathers) {
        double[] found = Team.each(gathers.size(), i -> moveoutVelocity(floor, gathers.get(i))).stream()
                .flatMapToDouble(OptionalDouble::stream)
                .toArray();
        return 3 * found.length < gathers.size() ? OptionalDouble.empty() : OptionalDouble.of(Numbers.median(found));
    }

    private OptionalDouble moveoutVelocity(SeaFloor floor, Gather gather) {
        double midpoint = gather.midpoints()[0];
        double depth = floor.depthAt(midpoint) - towDepths / 2;
        double cosine = 1 / Math.sqrt(1 + Numbers.square(floor.slopeAt(midpoint, Math.max(1, depth / 2))));
        // Further out, head waves cross it.
        int count = Math.max(4, (int) Arrays.stream(gather.halfOffsets())
                .filter(half -> half < 1.3 * depth)
                .count());
        if (count > gather.fold()) {
            return OptionalDouble.empty();
        }
        double nearest = 2 * gather.halfOffsets()[0];
        double pivot = Math.sqrt(4 * depth * depth + nearest * nearest) * cosine / velocity;
        double until = pivot + 2 * gather.halfOffsets()[count - 1] / VELOCITIES.origin() + 6 * period;
        Envelopes traces = new Envelopes(Envelopes.corner(gather, count, until), 1 / period);
        double start = traces.firstPeak(0, pivot - 0.4 * period, 0, period).orElse(pivot);
        double[] fits = Numbers.tabulate(VELOCITIES.count(), k -> {
            double sum = 0;
            for (int j = 1; j < count; j++) {
                double time = Math.sqrt(start * start
                        + (Numbers.square(traces.offset(j)) - nearest * nearest)
                                * Numbers.square(cosine / VELOCITIES.at(k)));
                sum += traces.at(j, time) / (traces.largest(j, time - period, time + period) + Double.MIN_NORMAL);
            }
            return sum / (count - 1);
        });
        int best = Envelopes.indexOfLargest(fits);
        return fits[best] > 0.75 && Math.abs(start - pivot) < 0.4 * period
                ? OptionalDouble.of(VELOCITIES.at(Envelopes.summit(fits, best)))
                : OptionalDouble.empty();
    }

    private static double meanPhase(List<Pick> picks) {
        double real = 0;
        double imaginary = 0;
        for (Pick pick : picks) {
            real += StrictMath.cos(pick.phase);
            imaginary += StrictMath.sin(pick.phase);
        }
        return StrictMath.atan2(imaginary, real);
    }
}
