package beamvel.core.velan;

import beamvel.core.Axis;
import beamvel.core.Numbers;

/**
 * Where the hyperbolas t² = t0² + x²/v² of one zero-offset time cross the traces. An entry is one velocity at one
 * offset, at index {@code velocity * rows() + row}.
 */
public final class Moveout {
    /** Adding this to a small float leaves the nearest whole number in the low bits, in a loop that vectorises. */
    static final float ROUNDER = 0x1.8p23f;

    static final int LOW_BITS = (1 << 22) - 1;

    private final int rows;
    private final int rowLength;
    private final float delay;
    private final double muteSlope;

    /** (x / v)², in samples. */
    private final float[] squaredShifts;

    private final float[] rounded;
    private final float[] fractions;
    private final int[] liveRows;

    /** @param offsets metres from source to receiver, rising */
    public Moveout(Axis time, double[] offsets, Axis velocities, double stretchMute) {
        rows = offsets.length;
        rowLength = time.count();
        delay = (float) (time.origin() / time.step());
        muteSlope = stretchMute * stretchMute - 1;
        squaredShifts = new float[velocities.count() * rows];
        for (int entry = 0; entry < squaredShifts.length; entry++) {
            int velocity = entry / rows;
            squaredShifts[entry] =
                    (float) Numbers.square(offsets[entry % rows] / (velocities.at(velocity) * time.step()));
        }
        rounded = new float[squaredShifts.length];
        fractions = new float[squaredShifts.length];
        liveRows = new int[velocities.count()];
    }

    /** Moves to the zero-offset time of {@code index} sample intervals after time 0. */
    public void moveTo(int index) {
        float squared = (float) index * index;
        locate(squared, delay, squaredShifts, rounded, fractions);
        // The sample in which the mute ends is kept.
        double stretched = muteSlope * Numbers.square(index + 1.0);
        int count = 0;
        for (int velocity = 0; velocity < liveRows.length; velocity++) {
            // A faster hyperbola keeps every row that a slower one keeps.
            int first = velocity * rows;
            while (count < rows && squaredShifts[first + count] < stretched && isRecorded(first + count)) {
                count++;
            }
            liveRows[velocity] = index < delay ? 0 : count;
        }
    }

    private static void locate(float squared, float delay, float[] shifts, float[] rounded, float[] fractions) {
        for (int entry = 0; entry < shifts.length; entry++) {
            float place = (float) Math.sqrt(squared + shifts[entry]) - delay;
            float whole = (place - 0.5f) + ROUNDER;
            rounded[entry] = whole;
            fractions[entry] = place - (whole - ROUNDER);
        }
    }

    private boolean isRecorded(int entry) {
        return rounded[entry] - ROUNDER < rowLength - 1;
    }

    public int velocities() {
        return liveRows.length;
    }

    public int rows() {
        return rows;
    }

    /** The samples in a trace. */
    public int rowLength() {
        return rowLength;
    }

    /** How many rows, from the nearest on, are neither muted nor past the end of the record. */
    public int liveRows(int velocity) {
        return liveRows[velocity];
    }

    /** The sample just before the hyperbola. */
    public int sample(int entry) {
        return Float.floatToRawIntBits(rounded[entry]) & LOW_BITS;
    }

    /** How far the hyperbola lies towards the next sample, from 0 to 1. */
    public float fraction(int entry) {
        return fractions[entry];
    }
}
