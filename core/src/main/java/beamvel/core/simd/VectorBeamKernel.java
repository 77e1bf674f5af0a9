package beamvel.core.simd;

import beamvel.core.beam.BeamKernel;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The beam kernel on the Vector API. No lane is added to another and nothing is fused, so width changes no bit. */
public final class VectorBeamKernel implements BeamKernel {
    private static final VectorSpecies<Float> FLOATS = Species.FLOATS;

    @Override
    public float stack(float[] rows, int[] starts, float[] weights, int count, float[] power) {
        float largest = 0;
        for (int dip = 0; dip < DIPS; dip += FLOATS.length()) {
            largest = Math.max(largest, stackLanes(rows, starts, weights, count, power, dip));
        }
        return largest;
    }

    private static float stackLanes(float[] rows, int[] starts, float[] weights, int count, float[] power, int dip) {
        FloatVector zero = FloatVector.zero(FLOATS);
        FloatVector real = zero;
        FloatVector imaginary = zero;
        for (int j = 0; j < count; j++) {
            FloatVector weight = FloatVector.broadcast(FLOATS, weights[j]);
            real = FloatVector.fromArray(FLOATS, rows, starts[j] + dip)
                    .mul(weight)
                    .add(real);
            imaginary = FloatVector.fromArray(FLOATS, rows, starts[j] + DIPS + dip)
                    .mul(weight)
                    .add(imaginary);
        }
        FloatVector squared = zero.add(real).mul(real).add(zero.add(imaginary).mul(imaginary));
        squared.intoArray(power, dip);
        return squared.reduceLanes(VectorOperators.MAX);
    }

    @Override
    public void accumulate(float[] sum, int sumStart, float[] source, int sourceStart, int count, float weight) {
        int i = 0;
        for (; i < FLOATS.loopBound(count); i += FLOATS.length()) {
            FloatVector.fromArray(FLOATS, source, sourceStart + i)
                    .mul(weight)
                    .add(FloatVector.fromArray(FLOATS, sum, sumStart + i))
                    .intoArray(sum, sumStart + i);
        }
        for (; i < count; i++) {
            sum[sumStart + i] += weight * source[sourceStart + i];
        }
    }
}
