package beamvel.core.model;

import beamvel.core.Numbers;

/** A layered velocity: {@code surface} down to {@code top}, as under water, and rising by {@code gradient} below. */
public record Trend(double surface, double gradient, double top) {
    /** No rock is faster; it keeps a steep trend finite on a long record. */
    private static final double FASTEST = 7000;

    public double at(double depth) {
        return Numbers.clamp(surface + gradient * Math.max(0, depth - top), surface / 2, Math.max(surface, FASTEST));
    }

    /** This trend down to a two-way time. */
    public VelocityProfile profile(double duration) {
        int count = 200;
        double[] velocities = new double[count];
        double depth = 0;
        double step = duration / count;
        for (int i = 0; i < count; i++) {
            velocities[i] = at(depth + at(depth) * step / 4);
            depth += velocities[i] * step / 2;
        }
        return VelocityProfile.ofIntervals(Numbers.tabulate(count, i -> step), velocities);
    }
}
