package beamvel.core.simd;

import static beamvel.core.migration.KirchhoffKernel.LANES;

import beamvel.core.migration.KirchhoffKernel;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The migration's kernel on the Vector API; {@link beamvel.core.migration.ScalarKirchhoffKernel} explains the steps.
 * Each loop is whole in one method, since a vector that crosses a call the compiler does not inline is boxed.
 * That also keeps the methods too long to be inlined into their caller, where together they would pass that limit.
 */
public final class VectorKirchhoffKernel implements KirchhoffKernel {
    private static final VectorSpecies<Float> FLOATS = Species.FLOATS;
    private static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);

    @Override
    public void interpolate(float[] before, float[] after, Between place, int first, int last, float[] station) {
        interpolateTime(before, after, place, first, last, station);
        interpolateAngle(before, after, place.share(), first, last, station);
    }

    private static void interpolateTime(
            float[] before, float[] after, Between place, int first, int last, float[] station) {
        for (int at = first * LANES; at < (last + 1) * LANES; at += FLOATS.length()) {
            int row = at / LANES;
            int lane = at % LANES;
            int in = row * TABLE_FIELDS * LANES + lane;
            int out = row * STATION_FIELDS * LANES + lane;
            float share = place.share();
            FloatVector u = FloatVector.broadcast(FLOATS, share);
            FloatVector p = FloatVector.fromArray(FLOATS, before, in + SLOWNESS);
            FloatVector nextP = FloatVector.fromArray(FLOATS, after, in + SLOWNESS);
            FloatVector q = p.mul(p).sub(place.firstSquared()).abs().sqrt();
            FloatVector changeOfQ =
                    nextP.mul(nextP).sub(place.secondSquared()).abs().sqrt().sub(q);
            FloatVector changeOfP = nextP.sub(p);
            FloatVector ownQ = changeOfQ.mul(u).add(q);
            FloatVector time = FloatVector.fromArray(FLOATS, before, in + TIME);
            FloatVector.fromArray(FLOATS, after, in + TIME)
                    .sub(time)
                    .mul(u)
                    .add(time)
                    .add(changeOfP
                            .mul(0.5f * share * (1 - share) * place.across())
                            .add(changeOfQ.mul(0.5f * share * (1 - share) * place.down()))
                            .sub(ownQ.mul(place.below())))
                    .intoArray(station, out + TIME);
            changeOfP.mul(u).add(p).add(ownQ.mul(place.down() / place.across())).intoArray(station, out + SLOWNESS);
        }
    }

    private static void interpolateAngle(
            float[] before, float[] after, float share, int first, int last, float[] station) {
        for (int at = first * LANES; at < (last + 1) * LANES; at += FLOATS.length()) {
            int in = at / LANES * TABLE_FIELDS * LANES + at % LANES;
            int out = at / LANES * STATION_FIELDS * LANES + at % LANES;
            FloatVector u = FloatVector.broadcast(FLOATS, share);
            FloatVector firstSine = FloatVector.fromArray(FLOATS, before, in + SINE);
            FloatVector sine = FloatVector.fromArray(FLOATS, after, in + SINE)
                    .sub(firstSine)
                    .mul(u)
                    .add(firstSine);
            sine.intoArray(station, out + SINE);
            sine.mul(sine).sub(1f).abs().sqrt().intoArray(station, out + COSINE);
            FloatVector weight = FloatVector.fromArray(FLOATS, before, in + WEIGHT);
            FloatVector nextWeight = FloatVector.fromArray(FLOATS, after, in + WEIGHT);
            weight.add(nextWeight).sub(weight.sub(nextWeight).abs()).intoArray(station, out + WEIGHT);
        }
    }

    @Override
    public void combine(
            float[] source, float[] receiver, float[] taper, Limits limits, int first, int last, float[] operator) {
        weigh(source, receiver, taper, limits, first, last, operator);
        place(source, receiver, limits, first, last, operator);
    }

    private static void weigh(
            float[] source, float[] receiver, float[] taper, Limits limits, int first, int last, float[] operator) {
        for (int at = first * LANES; at < (last + 1) * LANES; at += FLOATS.length()) {
            int row = at / LANES;
            int lane = at % LANES;
            int in = row * STATION_FIELDS * LANES + lane;
            int out = row * OPERATOR_FIELDS * LANES + lane;
            FloatVector one = FloatVector.broadcast(FLOATS, 1f);
            FloatVector half = FloatVector.broadcast(FLOATS, 0.5f);
            FloatVector cosines = FloatVector.fromArray(FLOATS, source, in + COSINE)
                    .mul(FloatVector.fromArray(FLOATS, receiver, in + COSINE));
            FloatVector open = FloatVector.fromArray(FLOATS, source, in + SINE)
                    .mul(FloatVector.fromArray(FLOATS, receiver, in + SINE))
                    .add(cosines)
                    .sub(limits.closed())
                    .mul(limits.opening());
            open = open.add(open.abs()).mul(half);
            FloatVector early = FloatVector.fromArray(FLOATS, source, in + TIME)
                    .add(FloatVector.fromArray(FLOATS, receiver, in + TIME))
                    .mul(limits.rate())
                    .sub(limits.delay())
                    .sub(limits.latest())
                    .mul(-limits.fade());
            early = early.add(early.abs()).mul(half);
            FloatVector.fromArray(FLOATS, source, in + WEIGHT)
                    .mul(FloatVector.fromArray(FLOATS, receiver, in + WEIGHT))
                    .mul(FloatVector.fromArray(FLOATS, taper, lane).mul(1f / 16))
                    .mul(cosines.sqrt())
                    .mul(open.add(one)
                            .sub(open.sub(one).abs())
                            .mul(early.add(one).sub(early.sub(one).abs())))
                    .intoArray(operator, out + GAIN);
        }
    }

    private static void place(float[] source, float[] receiver, Limits limits, int first, int last, float[] operator) {
        for (int at = first * LANES; at < (last + 1) * LANES; at += FLOATS.length()) {
            int row = at / LANES;
            int lane = at % LANES;
            int in = row * STATION_FIELDS * LANES + lane;
            int out = row * OPERATOR_FIELDS * LANES + lane;
            FloatVector half = FloatVector.broadcast(FLOATS, 0.5f);
            FloatVector latest = FloatVector.broadcast(FLOATS, limits.latest());
            FloatVector widest = FloatVector.broadcast(FLOATS, (float) (limits.filters() - 1));
            FloatVector time = FloatVector.fromArray(FLOATS, source, in + TIME)
                    .add(FloatVector.fromArray(FLOATS, receiver, in + TIME))
                    .mul(limits.rate())
                    .sub(limits.delay());
            time = time.add(time.abs()).mul(half);
            time.add(latest).sub(time.sub(latest).abs()).mul(half).intoArray(operator, out + TIME);
            FloatVector shift = FloatVector.fromArray(FLOATS, source, in + SLOWNESS)
                    .add(FloatVector.fromArray(FLOATS, receiver, in + SLOWNESS))
                    .abs()
                    .mul(limits.aliasing())
                    .sub(1f);
            shift = shift.add(shift.abs()).mul(half);
            shift.add(widest)
                    .sub(shift.sub(widest).abs())
                    .mul(half)
                    .add(ROUNDER)
                    .sub(ROUNDER)
                    .mul((float) limits.stride())
                    .intoArray(operator, out + START);
        }
    }

    @Override
    public void widen(float[] trace, int margin, int halfWidth, int count, float[] box, float[] triangle) {
        for (int i = 0; i < count; i += FLOATS.length()) {
            FloatVector wider = FloatVector.fromArray(FLOATS, trace, margin + i - halfWidth + 1)
                    .add(FloatVector.fromArray(FLOATS, trace, margin + i + halfWidth - 1))
                    .add(FloatVector.fromArray(FLOATS, box, i));
            wider.intoArray(box, i);
            wider.add(FloatVector.fromArray(FLOATS, triangle, i)).intoArray(triangle, i);
        }
    }

    @Override
    public void pack(float[] samples, float scale, int count, int[] packed, int at) {
        for (int i = 0; i < count; i += FLOATS.length()) {
            FloatVector early = FloatVector.fromArray(FLOATS, samples, i);
            FloatVector late = FloatVector.fromArray(FLOATS, samples, i + 1);
            IntVector mean = late.add(early).mul(0.5f * scale).reinterpretAsInts();
            IntVector difference = late.sub(early).mul(scale).reinterpretAsInts();
            mean.add(0x8000)
                    .and(0xffff0000)
                    .or(difference.add(0x8000).lanewise(VectorOperators.LSHR, 16))
                    .intoArray(packed, at + i);
        }
    }

    @Override
    public void sum(
            int[] packed, float[] operator, int first, int last, int rowsPerCell, float[] image, int[] scratch) {
        for (int at = first * LANES; at < last * LANES; at += FLOATS.length()) {
            int in = at / LANES * OPERATOR_FIELDS * LANES + at % LANES;
            int out = at / LANES * rowsPerCell * LANES + at % LANES;
            int next = in + OPERATOR_FIELDS * LANES;
            FloatVector gain = FloatVector.fromArray(FLOATS, operator, in + GAIN);
            FloatVector nextGain = FloatVector.fromArray(FLOATS, operator, next + GAIN);
            if (!gain.add(nextGain).compare(VectorOperators.GT, 0f).anyTrue()) {
                continue;
            }
            FloatVector perRow = FloatVector.broadcast(FLOATS, 1f / rowsPerCell);
            FloatVector rounder = FloatVector.broadcast(FLOATS, ROUNDER);
            FloatVector gainStep = nextGain.sub(gain).mul(perRow);
            FloatVector time = FloatVector.fromArray(FLOATS, operator, in + TIME);
            FloatVector step = FloatVector.fromArray(FLOATS, operator, next + TIME)
                    .sub(time)
                    .mul(perRow);
            FloatVector place = time.add(FloatVector.fromArray(FLOATS, operator, in + START))
                    .add(0.5f);
            for (int k = 0; k < rowsPerCell; k++) {
                FloatVector rounded = rounder.add(place);
                rounded.reinterpretAsInts().intoArray(scratch, 0);
                IntVector pair = IntVector.fromArray(INTS, packed, -Float.floatToRawIntBits(ROUNDER), scratch, 0);
                pair.lanewise(VectorOperators.LSHL, 16)
                        .reinterpretAsFloats()
                        .mul(rounder.sub(rounded).add(place))
                        .add(pair.and(0xffff0000).reinterpretAsFloats())
                        .mul(gain)
                        .add(FloatVector.fromArray(FLOATS, image, out + k * LANES))
                        .intoArray(image, out + k * LANES);
                place = step.add(place);
                gain = gainStep.add(gain);
            }
        }
    }
}
