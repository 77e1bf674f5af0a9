package beamvel.core.dso;

import beamvel.core.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The differential term and the damping, as the operator σ² DᵀD + λ². D is the difference between the reflectivities of
 * neighbouring shots, where both have one, over their distance.
 */
public final class ShotCoupling {
    /** What the preconditioner takes the normal operator for: it is about one on the dips a shot sees, else zero. */
    static final double MEAN_ILLUMINATION = 0.3;

    private final double damping;
    private final int rows;
    private final int[] firsts;
    private final int[] ends;
    /** (σ / Δx)² between each shot and the next. */
    private final double[] links;

    public ShotCoupling(DifferentialSemblance method, DsoStage stage, Sampling sampling) {
        List<ShotLayout> shots = method.shots();
        damping = stage.damping();
        rows = sampling.verticalTimes(method).count();
        firsts = IntStream.range(0, shots.size())
                .map(s -> sampling.firstColumn(method, s))
                .toArray();
        ends = IntStream.range(0, shots.size())
                .map(s -> firsts[s] + sampling.columns(method, s).count())
                .toArray();
        double[] gaps = Numbers.tabulate(
                shots.size() - 1, s -> shots.get(s + 1).source() - shots.get(s).source());
        double usual = Numbers.median(gaps);
        links = Numbers.tabulate(
                gaps.length, s -> Numbers.square(stage.coupling()) / (usual * Math.max(gaps[s], usual / 4)));
    }

    public float[][] zeros() {
        return Floats.rows(firsts.length, s -> new float[(ends[s] - firsts[s]) * rows]);
    }

    float[][] apply(float[][] reflectivity) {
        float[][] result = Floats.rows(firsts.length, s -> Floats.times(damping, reflectivity[s]));
        forOverlaps(false, (s, column, here, next) -> {
            for (int i = 0; i < rows; i++) {
                float pull = (float) links[s] * (reflectivity[s][here + i] - reflectivity[s + 1][next + i]);
                result[s][here + i] += pull;
                result[s + 1][next + i] -= pull;
            }
        });
        return result;
    }

    /** Solves (illumination + σ² DᵀD + λ²) x = residual, which is tridiagonal across the shots at each point. */
    float[][] precondition(float[][] residual) {
        double[][] pivots = new double[firsts.length][];
        Arrays.setAll(pivots, s -> Numbers.tabulate(ends[s] - firsts[s], column -> MEAN_ILLUMINATION + damping));
        float[][] x = Floats.rows(firsts.length, s -> residual[s].clone());
        forOverlaps(false, (s, column, here, next) -> {
            pivots[s][column - firsts[s]] += links[s];
            double share = links[s] / pivots[s][column - firsts[s]];
            pivots[s + 1][column - firsts[s + 1]] += links[s] * (1 - share);
            for (int i = 0; i < rows; i++) {
                x[s + 1][next + i] += (float) share * x[s][here + i];
            }
        });
        for (int s = 0; s < x.length; s++) {
            for (int column = 0; column < pivots[s].length; column++) {
                divide(x[s], column * rows, (float) pivots[s][column]);
            }
        }
        forOverlaps(true, (s, column, here, next) -> {
            float share = (float) (links[s] / pivots[s][column - firsts[s]]);
            for (int i = 0; i < rows; i++) {
                x[s][here + i] += share * x[s + 1][next + i];
            }
        });
        return x;
    }

    private void divide(float[] values, int start, float pivot) {
        for (int i = start; i < start + rows; i++) {
            values[i] /= pivot;
        }
    }

    /** A column that a shot shares with the next, and where it starts in each one's coefficients. */
    private interface Overlap {
        void accept(int shot, int column, int here, int next);
    }

    private void forOverlaps(boolean backward, Overlap action) {
        for (int n = 0; n < links.length; n++) {
            int s = backward ? links.length - 1 - n : n;
            for (int column = Math.max(firsts[s], firsts[s + 1]); column < Math.min(ends[s], ends[s + 1]); column++) {
                action.accept(s, column, (column - firsts[s]) * rows, (column - firsts[s + 1]) * rows);
            }
        }
    }
}
