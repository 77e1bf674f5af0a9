package beamvel.core.tomo;

import beamvel.core.Numbers;

/**
 * Cells whose log velocity is known apart from the reflections, each with a Gaussian penalty.
 *
 * @param weights one over the standard deviation
 */
public record Anchors(int[] cells, double[] targets, double[] weights) {
    public static final Anchors NONE = new Anchors(new int[0], new double[0], new double[0]);

    /** W (target − model). */
    double[] shortfalls(double[] grid) {
        return Numbers.tabulate(cells.length, i -> weights[i] * (targets[i] - grid[cells[i]]));
    }

    double[] apply(double[] grid) {
        return Numbers.tabulate(cells.length, i -> weights[i] * grid[cells[i]]);
    }

    void addTranspose(double[] data, double[] grid) {
        for (int i = 0; i < cells.length; i++) {
            grid[cells[i]] += weights[i] * data[i];
        }
    }
}
