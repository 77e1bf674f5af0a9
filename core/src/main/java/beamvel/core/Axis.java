package beamvel.core;

/** Evenly spaced coordinates: {@code origin + i * step} for {@code 0 <= i < count}. */
public record Axis(int count, double origin, double step) {
    public Axis {
        if (count < 1 || !(step > 0) || !Double.isFinite(origin + step)) {
            throw new IllegalArgumentException("not an axis: " + count + " values from " + origin + " by " + step);
        }
    }

    /** The shortest axis that starts at {@code first} and reaches {@code last}. */
    public static Axis covering(double first, double last, double step) {
        return new Axis(1 + (int) Math.ceil((last - first) / step - 1e-9), first, step);
    }

    public double at(double index) {
        return origin + index * step;
    }

    public double last() {
        return at(count - 1);
    }

    /** The fractional index of a coordinate, which may lie outside the axis. */
    public double indexOf(double coordinate) {
        return (coordinate - origin) / step;
    }

    public int nearest(double coordinate) {
        return (int) Math.max(0, Math.min(count - 1, Math.round(indexOf(coordinate))));
    }
}
