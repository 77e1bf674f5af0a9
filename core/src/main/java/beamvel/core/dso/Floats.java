package beamvel.core.dso;

import beamvel.core.Numbers;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Vector arithmetic in single precision, on one array or on one for each shot. Sums are double, in index order. */
public final class Floats {
    static final float[][] NONE = new float[0][];

    private Floats() {}

    static float[][] rows(int count, IntFunction<float[]> row) {
        return IntStream.range(0, count).mapToObj(row).toArray(float[][]::new);
    }

    public static double dot(float[] a, float[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += (double) a[i] * b[i];
        }
        return sum;
    }

    public static double dot(float[][] a, float[][] b) {
        double sum = 0;
        for (int j = 0; j < a.length; j++) {
            sum += dot(a[j], b[j]);
        }
        return sum;
    }

    /** Returns {@code a + factor * b}. */
    public static float[][] plus(float[][] a, double factor, float[][] b) {
        float single = (float) factor;
        return rows(a.length, j -> {
            float[] sum = a[j].clone();
            float[] term = b[j];
            for (int i = 0; i < sum.length; i++) {
                sum[i] += single * term[i];
            }
            return sum;
        });
    }

    static float[] times(double factor, float[] a) {
        float[] scaled = new float[a.length];
        for (int i = 0; i < a.length; i++) {
            scaled[i] = (float) (factor * a[i]);
        }
        return scaled;
    }

    static float[] times(float[] a, float[] b) {
        float[] product = a.clone();
        for (int i = 0; i < a.length; i++) {
            product[i] *= b[i];
        }
        return product;
    }

    static double maxAbs(float[] values) {
        return Numbers.maxAbs(doubles(values));
    }

    static double[] doubles(float[] values) {
        return Numbers.tabulate(values.length, i -> values[i]);
    }

    static float[] of(double[] values) {
        float[] singles = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            singles[i] = (float) values[i];
        }
        return singles;
    }
}
