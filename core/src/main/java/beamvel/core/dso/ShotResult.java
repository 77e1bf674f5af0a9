package beamvel.core.dso;

/** One shot's answer to a {@link ShotTask}. */
public record ShotResult(double[] sums, float[] values) {}
