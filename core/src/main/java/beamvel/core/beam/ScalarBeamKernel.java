package beamvel.core.beam;

/** The beam kernel in plain Java. */
public final class ScalarBeamKernel implements BeamKernel {
    private static final int LANES = 16;

    @Override
    public float stack(float[] rows, int[] starts, float[] weights, int count, float[] power) {
        float largest = 0;
        for (int dip = 0; dip < LANES; dip++) {
            float real = 0;
            float imaginary = 0;
            for (int j = 0; j < count; j++) {
                real += weights[j] * rows[starts[j] + dip];
                imaginary += weights[j] * rows[starts[j] + LANES + dip];
            }
            power[dip] = real * real + imaginary * imaginary;
            largest = Math.max(largest, power[dip]);
        }
        return largest;
    }

    @Override
    public void accumulate(float[] sum, int sumStart, float[] source, int sourceStart, int count, float weight) {
        for (int i = 0; i < count; i++) {
            sum[sumStart + i] += weight * source[sourceStart + i];
        }
    }
}
