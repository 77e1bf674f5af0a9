package beamvel.core.simd;

import beamvel.core.wave.StencilKernel;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** The stencil on the Vector API. It has no helper for its loads: one that the compiler does not inline boxes them. */
public final class VectorStencilKernel implements StencilKernel {
    private static final VectorSpecies<Float> FLOATS = Species.FLOATS;

    @Override
    public void step(float[] now, float[] before, float[] courant, float[] keep, int width, int from, int to) {
        for (int i = from; i < to; i += FLOATS.length()) {
            FloatVector near = FloatVector.fromArray(FLOATS, now, i - 1)
                    .add(FloatVector.fromArray(FLOATS, now, i + 1))
                    .add(FloatVector.fromArray(FLOATS, now, i - width)
                            .add(FloatVector.fromArray(FLOATS, now, i + width)));
            FloatVector far = FloatVector.fromArray(FLOATS, now, i - 2)
                    .add(FloatVector.fromArray(FLOATS, now, i + 2))
                    .add(FloatVector.fromArray(FLOATS, now, i - 2 * width)
                            .add(FloatVector.fromArray(FLOATS, now, i + 2 * width)));
            FloatVector centre = FloatVector.fromArray(FLOATS, now, i);
            FloatVector kept = FloatVector.fromArray(FLOATS, keep, i);
            near.mul(16f)
                    .sub(far)
                    .sub(centre.mul(60f))
                    .mul(FloatVector.fromArray(FLOATS, courant, i))
                    .add(centre.add(centre)
                            .sub(FloatVector.fromArray(FLOATS, before, i).mul(kept))
                            .add(FLOOR))
                    .mul(kept)
                    .intoArray(before, i);
        }
    }
}
