package beamvel.core.wave;

/** The stencil in plain Java. */
public final class ScalarStencilKernel implements StencilKernel {
    @Override
    public void step(float[] now, float[] before, float[] courant, float[] keep, int width, int from, int to) {
        for (int i = from; i < to; i++) {
            float near = (now[i - 1] + now[i + 1]) + (now[i - width] + now[i + width]);
            float far = (now[i - 2] + now[i + 2]) + (now[i - 2 * width] + now[i + 2 * width]);
            float laplacian = near * 16 - far - now[i] * 60;
            before[i] = (laplacian * courant[i] + (now[i] + now[i] - before[i] * keep[i] + FLOOR)) * keep[i];
        }
    }
}
