package beamvel.core.anisotropy;

import static beamvel.core.tuning.AnisotropyTuning.CHECK_SHOT_ERROR;
import static beamvel.core.tuning.AnisotropyTuning.ERROR_PER_METRE_ASIDE;
import static beamvel.core.tuning.AnisotropyTuning.SONIC_ERROR;

import beamvel.core.model.Ground;
import beamvel.core.model.VelocityProfile;
import beamvel.core.ray.Medium;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Vertical one-way times in a well, from check shots or from a sonic log.
 *
 * @param intervals downwards. Those of check shots follow each other from the surface on; a log may have gaps.
 * @param aside metres from the line
 */
public record Well(String name, boolean logged, List<Interval> intervals, double aside) {
    /**
     * The time in seconds between two depths in metres.
     *
     * @param position along the line, at the base
     */
    public record Interval(double position, double top, double base, double time) {
        public double velocity() {
            return (base - top) / time;
        }
    }

    /** Where the well is half-way down. */
    public double position() {
        return intervals.get(intervals.size() / 2).position();
    }

    public double top() {
        return intervals.get(0).top();
    }

    public double base() {
        return intervals.get(intervals.size() - 1).base();
    }

    /** With depths from the model's datum, instead of from the ground or the sea surface at the well. */
    public Well below(Ground ground) {
        double shift = ground.depthAt(intervals.get(0).position());
        return with(intervals.stream()
                .map(each -> new Interval(each.position, each.top + shift, each.base + shift, each.time))
                .toList());
    }

    /** The part that ends above a depth; empty if there is none. */
    public Optional<Well> above(double depth) {
        List<Interval> kept =
                intervals.stream().filter(each -> each.base <= depth).toList();
        return kept.isEmpty() ? Optional.empty() : Optional.of(with(kept));
    }

    /** With neighbouring intervals joined until they are about as thick as this. */
    public Well blocked(double thickness) {
        List<Interval> joined = new ArrayList<>();
        for (Interval next : intervals) {
            Interval last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            if (last != null && last.base == next.top && (next.top + next.base) / 2 - last.top < thickness) {
                joined.set(joined.size() - 1, new Interval(next.position, last.top, next.base, last.time + next.time));
            } else {
                joined.add(next);
            }
        }
        return with(joined);
    }

    private Well with(List<Interval> others) {
        return new Well(name, logged, others, aside);
    }

    /** What was measured: a log's intervals, or the whole way down to each check shot. */
    List<Interval> measured() {
        if (logged) {
            return intervals;
        }
        List<Interval> shots = new ArrayList<>();
        double time = 0;
        for (Interval each : intervals) {
            time += each.time;
            shots.add(new Interval(each.position, top(), each.base, time));
        }
        return shots;
    }

    /** The standard deviation of one of the {@link #measured} times. */
    double deviation(Interval interval, double wavelength) {
        double own = logged
                ? SONIC_ERROR * interval.time * Math.sqrt(wavelength / (interval.base - interval.top))
                : CHECK_SHOT_ERROR;
        return own + ERROR_PER_METRE_ASIDE * aside * interval.time;
    }

    /**
     * For each interval, how much deeper a model puts the time of its base, in metres. A log has no time of its own at
     * its top or across a gap, so there it takes the model's.
     */
    public double[] misties(Medium medium) {
        double[] misties = new double[intervals.size()];
        double time = 0;
        double above = 0;
        double position = Double.NaN;
        VelocityProfile profile = medium.profileAt(position());
        for (int i = 0; i < misties.length; i++) {
            Interval each = intervals.get(i);
            if (each.position != position) {
                position = each.position;
                profile = medium.profileAt(position);
            }
            time += profile.timeAt(each.top) - profile.timeAt(above) + 2 * each.time;
            above = each.base;
            misties[i] = profile.depthAt(time) - each.base;
        }
        return misties;
    }
}
