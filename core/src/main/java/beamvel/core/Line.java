package beamvel.core;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The geometry of a binned line: one entry in each array for every midpoint gather that has traces.
 *
 * @param cdps the CDP numbers, rising
 * @param positions metres along the line, rising
 * @param spacing metres between neighbouring midpoints
 * @param positioned false when the spacing is a guess, so that dips cannot be known
 * @param nearest the smallest half offset of each gather
 * @param farthest the largest half offset of each gather
 */
public record Line(
        Axis time,
        int[] cdps,
        double[] positions,
        double spacing,
        boolean positioned,
        int[] folds,
        double[] nearest,
        double[] farthest) {
    public int count() {
        return positions.length;
    }

    public double length() {
        return positions[count() - 1] - positions[0];
    }

    /** The fold of the well-covered part of the line. */
    public int fullFold() {
        return (int) Math.round(
                Numbers.quantile(Arrays.stream(folds).asDoubleStream().toArray(), 0.75));
    }

    /** The start of the cable, as a half offset. A few stray traces do not count. */
    public double nearHalfOffset() {
        return Numbers.quantile(nearest, 0.1);
    }

    /** The end of the cable, as a half offset. A few stray traces do not count. */
    public double farHalfOffset() {
        return Numbers.quantile(farthest, 0.9);
    }

    /** The gathers nearer to a position than {@code reach}. */
    public int[] within(double position, double reach) {
        return IntStream.range(firstBeyond(position - reach + 1e-6), firstBeyond(position + reach - 1e-6))
                .toArray();
    }

    /** At most {@code wanted} gathers of full fold, spread evenly along the line. */
    public int[] spread(int wanted) {
        int enough = (int) Math.ceil(0.8 * fullFold());
        int[] full = IntStream.range(0, count()).filter(i -> folds[i] >= enough).toArray();
        int taken = Math.min(wanted, full.length);
        return IntStream.range(0, taken)
                .map(i -> full[(int) ((i + 0.5) * full.length / taken)])
                .toArray();
    }

    private int firstBeyond(double position) {
        int found = Arrays.binarySearch(positions, position);
        return found >= 0 ? found + 1 : -found - 1;
    }
}
