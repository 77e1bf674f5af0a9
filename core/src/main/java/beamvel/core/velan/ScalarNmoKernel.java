package beamvel.core.velan;

/** The semblance scan's kernel in plain Java. */
public final class ScalarNmoKernel implements NmoKernel {
    @Override
    public void stack(float[] samples, Moveout moveout, float[] power, float[] energy) {
        stack(LANES, samples, moveout, power, energy);
    }

    /** The same for any number of lanes: one, for a gather whose offsets no other shares. */
    static void stack(int lanes, float[] samples, Moveout moveout, float[] power, float[] energy) {
        for (int velocity = 0; velocity < moveout.velocities(); velocity++) {
            int first = velocity * moveout.rows();
            int count = moveout.liveRows(velocity);
            for (int lane = 0; lane < lanes; lane++) {
                float sum = 0;
                float squares = 0;
                int live = 0;
                for (int row = 0; row < count; row++) {
                    int at = (row * moveout.rowLength() + moveout.sample(first + row)) * lanes + lane;
                    float value = (samples[at + lanes] - samples[at]) * moveout.fraction(first + row) + samples[at];
                    sum += value;
                    squares += value * value;
                    live += value != 0 ? 1 : 0;
                }
                power[velocity * lanes + lane] = sum * sum;
                energy[velocity * lanes + lane] = squares * live;
            }
        }
    }
}
