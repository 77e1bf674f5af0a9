package beamvel.core.wave;

import java.util.Map;
import java.util.TreeMap;

/** A source or receiver between the nodes, as Lagrange weights that are mirrored oddly at the free surface. */
public final class GridPoint {
    /** Nodes on either side. The error is under 0.3 % at five cells to a wavelength. */
    static final int REACH = 4;

    private final int[] cells;
    private final float[] weights;

    public GridPoint(WaveGrid grid, double x, double depth) {
        double column = grid.along().indexOf(x);
        double level = depth / grid.cell();
        Map<Integer, Double> sums = new TreeMap<>();
        for (int down = 1 - REACH; down <= REACH; down++) {
            int node = (int) level + down;
            for (int across = 1 - REACH; across <= REACH; across++) {
                double weight = Integer.signum(node) * lagrange(down, level % 1) * lagrange(across, column % 1);
                sums.merge(grid.index((int) column + across, Math.abs(node)), weight, Double::sum);
            }
        }
        sums.values().removeIf(weight -> Math.abs(weight) < 1e-6);
        cells = sums.keySet().stream().mapToInt(Integer::intValue).toArray();
        weights = new float[cells.length];
        for (int i = 0; i < cells.length; i++) {
            weights[i] = sums.getOrDefault(cells[i], 0.0).floatValue();
        }
    }

    private static double lagrange(int node, double at) {
        double weight = 1;
        for (int other = 1 - REACH; other <= REACH; other++) {
            weight *= other == node ? 1 : (at - other) / (node - other);
        }
        return weight;
    }

    float read(float[] field) {
        float sum = 0;
        for (int i = 0; i < cells.length; i++) {
            sum += weights[i] * field[cells[i]];
        }
        return sum;
    }

    void add(float[] field, float[] factors, float amount) {
        for (int i = 0; i < cells.length; i++) {
            field[cells[i]] += weights[i] * factors[cells[i]] * amount;
        }
    }
}
