package beamvel.core.simd;

import beamvel.core.ray.RunKernel;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** The run kernel on the Vector API. A run is a whole number of vectors. */
public final class VectorRunKernel implements RunKernel {
    private static final VectorSpecies<Float> FLOATS = Species.FLOATS;

    @Override
    public void dot(int[] starts, float[] values, float[] grid, float[] sums) {
        for (int lane = 0; lane < RUN; lane += FLOATS.length()) {
            dotLanes(starts, values, grid, sums, lane);
        }
    }

    private static void dotLanes(int[] starts, float[] values, float[] grid, float[] sums, int lane) {
        FloatVector sum = FloatVector.zero(FLOATS);
        for (int run = 0; run < starts.length; run++) {
            sum = FloatVector.fromArray(FLOATS, values, run * RUN + lane)
                    .mul(FloatVector.fromArray(FLOATS, grid, starts[run] + lane))
                    .add(sum);
        }
        FloatVector.zero(FLOATS).add(sum).intoArray(sums, lane);
    }

    @Override
    public void add(int[] starts, float[] values, float factor, float[] grid) {
        for (int lane = 0; lane < RUN; lane += FLOATS.length()) {
            for (int run = 0; run < starts.length; run++) {
                FloatVector.fromArray(FLOATS, values, run * RUN + lane)
                        .mul(factor)
                        .add(FloatVector.fromArray(FLOATS, grid, starts[run] + lane))
                        .intoArray(grid, starts[run] + lane);
            }
        }
    }
}
