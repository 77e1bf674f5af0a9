package beamvel.core.simd;

import beamvel.core.velan.Moveout;
import beamvel.core.velan.NmoKernel;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** The semblance scan's kernel on the Vector API. */
public final class VectorNmoKernel implements NmoKernel {
    private static final VectorSpecies<Float> FLOATS = Species.FLOATS;

    /** Added to a sample, this is rounded away unless the sample is zero. That counts zeros at half a mask's cost. */
    private static final float TINY = 0x1p-120f;

    @Override
    public void stack(float[] samples, Moveout moveout, float[] power, float[] energy) {
        for (int velocity = 0; velocity < moveout.velocities(); velocity++) {
            for (int lane = 0; lane < LANES; lane += FLOATS.length()) {
                stackLanes(samples, moveout, velocity, lane, power, energy);
            }
        }
    }

    private static void stackLanes(
            float[] samples, Moveout moveout, int velocity, int lane, float[] power, float[] energy) {
        FloatVector zero = FloatVector.zero(FLOATS);
        FloatVector tiny = FloatVector.broadcast(FLOATS, TINY);
        FloatVector sum = zero;
        FloatVector squares = zero;
        FloatVector dead = zero;
        int first = velocity * moveout.rows();
        int end = first + moveout.liveRows(velocity);
        int stride = moveout.rowLength() * LANES;
        for (int entry = first, start = lane; entry < end; entry++, start += stride) {
            int at = start + moveout.sample(entry) * LANES;
            FloatVector above = FloatVector.fromArray(FLOATS, samples, at);
            FloatVector value = FloatVector.fromArray(FLOATS, samples, at + LANES)
                    .sub(above)
                    .mul(FloatVector.broadcast(FLOATS, moveout.fraction(entry)))
                    .add(above);
            sum = value.add(sum);
            squares = value.mul(value).add(squares);
            dead = value.add(tiny).sub(value).add(dead);
        }
        zero.add(sum).mul(sum).intoArray(power, velocity * LANES + lane);
        FloatVector live = zero.add(dead).mul(-1 / TINY).add(end - first);
        live.mul(squares).intoArray(energy, velocity * LANES + lane);
    }
}
