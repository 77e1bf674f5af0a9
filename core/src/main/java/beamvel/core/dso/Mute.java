package beamvel.core.dso;

/** Removes the direct wave and post-critical energy: all before {@code delay + offset / velocity}. */
public record Mute(double velocity, double delay) {
    public double timeAt(double offset) {
        return delay + offset / velocity;
    }
}
