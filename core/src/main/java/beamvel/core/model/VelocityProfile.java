package beamvel.core.model;

import beamvel.core.Numbers;

/**
 * A stack of layers under one position, at their boundaries. The last layer goes on for ever.
 *
 * @param times two-way vertical time
 * @param moments the integral of v² over time
 */
public record VelocityProfile(double[] times, double[] depths, double[] moments) {
    /** Layers of equal thickness. */
    public static VelocityProfile ofLayers(double thickness, double[] velocities) {
        return ofIntervals(Numbers.tabulate(velocities.length, k -> 2 * thickness / velocities[k]), velocities);
    }

    /** Layers given by the two-way time in each. */
    public static VelocityProfile ofIntervals(double[] durations, double[] velocities) {
        int count = velocities.length;
        double[] times = new double[count + 2];
        double[] depths = new double[count + 2];
        double[] moments = new double[count + 2];
        for (int k = 0; k <= count; k++) {
            double duration = k < count ? durations[k] : 1e3;
            double velocity = velocities[Math.min(k, count - 1)];
            times[k + 1] = times[k] + duration;
            depths[k + 1] = depths[k] + velocity * duration / 2;
            moments[k + 1] = moments[k] + velocity * velocity * duration;
        }
        return new VelocityProfile(times, depths, moments);
    }

    public double depthAt(double time) {
        return Numbers.interpolate(times, depths, time);
    }

    public double timeAt(double depth) {
        return Numbers.interpolate(depths, times, depth);
    }

    public double rmsAt(double time) {
        double t = Math.max(time, times[1]);
        return Math.sqrt(Numbers.interpolate(times, moments, t) / t);
    }
}
