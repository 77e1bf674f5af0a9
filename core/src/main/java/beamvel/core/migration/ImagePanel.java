package beamvel.core.migration;

import beamvel.core.Numbers;

/**
 * The image gathers of a block of columns.
 *
 * @param samples by column, offset class and depth, with depth fastest
 */
public record ImagePanel(int classes, int rows, float[] samples) {
    public int columns() {
        return samples.length / (classes * rows);
    }

    public double[] trace(int column, int offsetClass) {
        int start = (column * classes + offsetClass) * rows;
        double[] trace = new double[rows];
        for (int k = 0; k < rows; k++) {
            trace[k] = samples[start + k];
        }
        return trace;
    }

    /** The image: the mean of a gather's traces. */
    public double[] stack(int column) {
        double[] sum = new double[rows];
        for (int offsetClass = 0; offsetClass < classes; offsetClass++) {
            int start = (column * classes + offsetClass) * rows;
            for (int k = 0; k < rows; k++) {
                sum[k] += samples[start + k];
            }
        }
        return Numbers.times(1.0 / classes, sum);
    }
}
