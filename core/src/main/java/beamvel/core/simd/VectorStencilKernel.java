package beamvel.core.simd;

import beamvel.core.wave.StencilKernel;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** The stencil on the Vector API. */
public final class VectorStencilKernel implements StencilKernel {
    private static final VectorSpecies<Float> FLOATS = Species.FLOATS;

    @Override
    public void step(float[] now, float[] before, float[] courant, float[] keep, int width, int from, int to) {
        for (int i = from; i < to; i += FLOATS.length()) {
            FloatVector near =
                    at(now, i - 1).add(at(now, i + 1)).add(at(now, i - width).add(at(now, i + width)));
            FloatVector far = at(now, i - 2)
                    .add(at(now, i + 2))
                    .add(at(now, i - 2 * width).add(at(now, i + 2 * width)));
            FloatVector centre = at(now, i);
            FloatVector kept = at(keep, i);
            near.mul(16f)
                    .sub(far)
                    .sub(centre.mul(60f))
                    .mul(at(courant, i))
                    .add(centre.add(centre).sub(at(before, i).mul(kept)).add(FLOOR))
                    .mul(kept)
                    .intoArray(before, i);
        }
    }

    private static FloatVector at(float[] values, int index) {
        return FloatVector.fromArray(FLOATS, values, index);
    }
}
