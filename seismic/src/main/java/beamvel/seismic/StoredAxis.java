package beamvel.seismic;

import beamvel.core.Axis;
import beamvel.core.Numbers;

/**
 * An axis that SEG-Y's signed 16-bit fields can state: from 0, in whole thousandths of a length or microseconds. Any
 * other is resampled, so that no field wraps and no step is rounded.
 */
record StoredAxis(Axis original, Axis stored, int interval) {
    private static final int MOST = Short.MAX_VALUE;

    /** @param perUnit counts of the interval field in one unit of the axis */
    static StoredAxis of(Axis axis, double perUnit) {
        double exact = axis.step() * perUnit;
        int nearest = (int) Math.rint(exact);
        if (axis.origin() == 0 && Math.abs(exact - nearest) < 1e-6 * exact && nearest <= MOST && axis.count() <= MOST) {
            return new StoredAxis(axis, axis, nearest);
        }
        double range = Math.max(0, axis.last()) * perUnit;
        // Whole fractions and multiples of the step keep the original samples.
        double finer = Math.max(1, Math.floor(exact / Math.ceil(exact / MOST) + 1e-6));
        int interval = (int) Math.min(MOST, finer * Math.max(1, Math.ceil(range / finer / (MOST - 1))));
        double count = 1 + Math.floor(range / interval + 1e-6);
        if (count > MOST) {
            throw new IllegalArgumentException("too long for SEG-Y: " + axis);
        }
        return new StoredAxis(axis, new Axis((int) count, 0, interval / perUnit), interval);
    }

    double[] resample(double[] samples) {
        return stored.equals(original)
                ? samples
                : Numbers.tabulate(stored.count(), k -> {
                    double index = original.indexOf(stored.at(k));
                    return index < -0.5 ? 0 : Numbers.interpolate(samples, index);
                });
    }
}
