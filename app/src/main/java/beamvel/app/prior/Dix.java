package beamvel.app.prior;

import beamvel.core.Numbers;
import beamvel.core.model.VelocityProfile;
import java.util.function.DoubleUnaryOperator;

/** Turns RMS velocity in two-way time into interval velocity in depth: v² = Δ(t V²) / Δt (Dix, 1955). */
final class Dix {
    private static final int LAYERS = 100;
    /** The formula is applied over this share of the record, since it magnifies every wiggle of the picks. */
    private static final double WINDOW = 0.12;
    /** Velocity is carried on past the last pick to no more than this many times that at it. */
    private static final double MOST_GROWTH = 1.6;

    private Dix() {}

    /** Down to the end of the record, even if the picks end before it. */
    static Knots inDepth(Knots picks, double duration) {
        double step = duration / LAYERS;
        double[] velocities = intervals(picks, duration);
        VelocityProfile profile = profile(velocities, step);
        return new Knots(Numbers.tabulate(LAYERS, i -> profile.depthAt((i + 0.5) * step)), velocities);
    }

    /** The depth of the last pick. A single pick is a constant velocity, which has no end. */
    static double end(Knots picks, double duration) {
        return picks.places().length == 1 || picks.last() >= duration
                ? Double.POSITIVE_INFINITY
                : profile(intervals(picks, duration), duration / LAYERS).depthAt(picks.last());
    }

    private static VelocityProfile profile(double[] velocities, double step) {
        return VelocityProfile.ofIntervals(Numbers.tabulate(LAYERS, i -> step), velocities);
    }

    private static double[] intervals(Knots picks, double duration) {
        DoubleUnaryOperator moment = moments(picks);
        return Numbers.tabulate(LAYERS, i -> {
            double t = (i + 0.5) * duration / LAYERS;
            double top = Math.max(0, t - WINDOW * duration);
            double base = t + Math.min(t, WINDOW * duration);
            double squared = (moment.applyAsDouble(base) - moment.applyAsDouble(top)) / (base - top);
            double rms = Math.sqrt(moment.applyAsDouble(t) / t);
            return Numbers.clamp(Math.sqrt(Math.max(0, squared)), 0.7 * rms, 2 * rms);
        });
    }

    /** t V². Past the last pick, interval velocity keeps the rise that it has over the last half of the picks. */
    private static DoubleUnaryOperator moments(Knots picks) {
        DoubleUnaryOperator picked = t -> t * Numbers.square(picks.at(t));
        double end = picks.last();
        if (picks.places().length == 1) {
            return picked;
        }
        double quarter = end / 4;
        double upper = between(picked, 2 * quarter, 3 * quarter);
        double lower = between(picked, 3 * quarter, end);
        double slope = Math.max(0, lower - upper) / quarter;
        double first = Math.max(0.7 * picks.at(end), lower + slope * quarter / 2);
        double rising = slope == 0 ? 0 : (MOST_GROWTH - 1) * first / slope;
        return t -> {
            if (t <= end) {
                return picked.applyAsDouble(t);
            }
            double rise = Math.min(t - end, rising);
            double reached = first + slope * rise;
            return picked.applyAsDouble(end)
                    + rise * (first * first + first * reached + reached * reached) / 3
                    + (t - end - rise) * reached * reached;
        };
    }

    private static double between(DoubleUnaryOperator moment, double top, double base) {
        return Math.sqrt(Math.max(0, moment.applyAsDouble(base) - moment.applyAsDouble(top)) / (base - top));
    }
}
