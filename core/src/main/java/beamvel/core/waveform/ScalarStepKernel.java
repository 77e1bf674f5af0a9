package beamvel.core.waveform;

/** The wave step in plain Java. */
public final class ScalarStepKernel implements StepKernel {
    @Override
    public void step(Factors factors, float[] now, float[] previous) {
        int rows = factors.rows();
        for (int i = REACH * rows; i < now.length - REACH * rows; i++) {
            float sum = (ring(now, i, 1, rows) * FIRST + ring(now, i, 2, rows) * SECOND)
                    + (ring(now, i, 3, rows) * THIRD + ring(now, i, 4, rows) * FOURTH);
            previous[i] = sum * factors.around()[i] + (now[i] * factors.own()[i] - previous[i] * factors.before()[i]);
        }
    }

    private static float ring(float[] field, int i, int distance, int rows) {
        return (field[i - distance] + field[i + distance]) + (field[i - distance * rows] + field[i + distance * rows]);
    }
}
