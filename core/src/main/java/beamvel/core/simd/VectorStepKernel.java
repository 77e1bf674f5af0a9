package beamvel.core.simd;

import beamvel.core.waveform.StepKernel;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** The wave step on the Vector API. */
public final class VectorStepKernel implements StepKernel {
    private static final VectorSpecies<Float> FLOATS = Species.FLOATS;

    @Override
    public void step(Factors factors, float[] now, float[] previous) {
        int rows = factors.rows();
        for (int from = REACH * rows; from < now.length - REACH * rows; from += rows) {
            stepColumn(rows, factors.own(), factors.around(), factors.before(), now, previous, from);
        }
    }

    private static void stepColumn(
            int rows, float[] own, float[] around, float[] before, float[] now, float[] previous, int from) {
        for (int i = from; i < from + rows; i += FLOATS.length()) {
            FloatVector ring1 = FloatVector.fromArray(FLOATS, now, i - 1)
                    .add(FloatVector.fromArray(FLOATS, now, i + 1))
                    .add(FloatVector.fromArray(FLOATS, now, i - rows).add(FloatVector.fromArray(FLOATS, now, i + rows)))
                    .mul(FIRST);
            FloatVector ring2 = FloatVector.fromArray(FLOATS, now, i - 2)
                    .add(FloatVector.fromArray(FLOATS, now, i + 2))
                    .add(FloatVector.fromArray(FLOATS, now, i - 2 * rows)
                            .add(FloatVector.fromArray(FLOATS, now, i + 2 * rows)))
                    .mul(SECOND);
            FloatVector ring3 = FloatVector.fromArray(FLOATS, now, i - 3)
                    .add(FloatVector.fromArray(FLOATS, now, i + 3))
                    .add(FloatVector.fromArray(FLOATS, now, i - 3 * rows)
                            .add(FloatVector.fromArray(FLOATS, now, i + 3 * rows)))
                    .mul(THIRD);
            FloatVector ring4 = FloatVector.fromArray(FLOATS, now, i - 4)
                    .add(FloatVector.fromArray(FLOATS, now, i + 4))
                    .add(FloatVector.fromArray(FLOATS, now, i - 4 * rows)
                            .add(FloatVector.fromArray(FLOATS, now, i + 4 * rows)))
                    .mul(FOURTH);

            ring1.add(ring2)
                    .add(ring3.add(ring4))
                    .mul(FloatVector.fromArray(FLOATS, around, i))
                    .add(FloatVector.fromArray(FLOATS, now, i)
                            .mul(FloatVector.fromArray(FLOATS, own, i))
                            .sub(FloatVector.fromArray(FLOATS, previous, i)
                                    .mul(FloatVector.fromArray(FLOATS, before, i))))
                    .intoArray(previous, i);
        }
    }
}
