package beamvel.core.simd;

import beamvel.core.crs.Aperture;
import beamvel.core.crs.CrsKernel;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The CRS kernel on the Vector API; {@link beamvel.core.crs.ScalarCrsKernel} explains the steps. Each loop is whole in
 * one method, since a vector that crosses a call the compiler does not inline is boxed.
 */
public final class VectorCrsKernel implements CrsKernel {
    private static final VectorSpecies<Float> FLOATS = Species.FLOATS;

    @Override
    public void locate(Operator operator, Aperture aperture) {
        for (int j = 0; j < aperture.count(); j += FLOATS.length()) {
            locateLanes(operator, aperture, j);
            differentiateLanes(operator, aperture, j);
        }
    }

    private static void locateLanes(Operator operator, Aperture aperture, int j) {
        FloatVector slope = FloatVector.broadcast(FLOATS, operator.slope());
        FloatVector one = FloatVector.broadcast(FLOATS, 1f);
        FloatVector distance = FloatVector.fromArray(FLOATS, aperture.distances, j);
        FloatVector offset = FloatVector.fromArray(FLOATS, aperture.squaredHalfOffsets, j);
        FloatVector coupled = offset.mul(operator.coupling());
        FloatVector plane = distance.mul(slope).add(operator.time());
        FloatVector bent = distance.mul(operator.bend());
        FloatVector squared = plane.mul(plane).add(bent.mul(distance)).max(one);
        FloatVector rise = plane.mul(slope).add(bent);
        FloatVector ratio = rise.div(offset.mul(operator.bend()).add(squared).max(squared.mul(0.5f)));
        FloatVector time = squared.add(offset.mul(operator.moveout()))
                .sub(coupled.mul(rise.mul(ratio).sub(slope.mul(slope))))
                .max(one)
                .sqrt();
        FloatVector place = time.sub(operator.delay()).max(Operator.EARLIEST).min(operator.latest());
        FloatVector nearest = place.add(ROUNDER);
        nearest.intoArray(aperture.nearest, j);
        place.sub(nearest.sub(ROUNDER)).add(0.5f).intoArray(aperture.fractions, j);

        ratio.intoArray(aperture.rates[0], j);
        FloatVector.fromArray(FLOATS, aperture.weights, j).div(time).intoArray(aperture.rates[1], j);
    }

    /** Turns the ratio and the scale, which {@link #locateLanes} has left in the first two rates, into the three rates. */
    private static void differentiateLanes(Operator operator, Aperture aperture, int j) {
        FloatVector slope = FloatVector.broadcast(FLOATS, operator.slope());
        FloatVector one = FloatVector.broadcast(FLOATS, 1f);
        FloatVector distance = FloatVector.fromArray(FLOATS, aperture.distances, j);
        FloatVector offset = FloatVector.fromArray(FLOATS, aperture.squaredHalfOffsets, j);
        FloatVector coupled = offset.mul(operator.coupling());
        FloatVector tilt = distance.mul(slope);
        FloatVector plane = tilt.add(operator.time());
        FloatVector ratio = FloatVector.fromArray(FLOATS, aperture.rates[0], j);
        FloatVector scale = FloatVector.fromArray(FLOATS, aperture.rates[1], j);
        FloatVector pull = coupled.mul(ratio);
        FloatVector reach = pull.mul(ratio).add(one).mul(distance);
        FloatVector bySlope = reach.mul(plane).add(coupled.mul(slope)).sub(pull.mul(tilt.add(plane)));
        bySlope.add(bySlope).mul(scale).intoArray(aperture.rates[0], j);
        reach.sub(pull)
                .sub(pull)
                .mul(distance)
                .add(pull.mul(ratio).mul(offset))
                .mul(scale)
                .intoArray(aperture.rates[1], j);
        offset.mul(scale).intoArray(aperture.rates[2], j);
    }

    @Override
    public void sum(float[] samples, Aperture aperture, float[] sums) {
        for (int lane = 0; lane < WINDOW; lane += FLOATS.length()) {
            sumLanes(samples, aperture, sums, lane);
        }
    }

    private static void sumLanes(float[] samples, Aperture aperture, float[] sums, int lane) {
        FloatVector zero = FloatVector.zero(FLOATS);
        FloatVector stack = zero;
        FloatVector energy = stack;
        for (int j = 0; j < aperture.count(); j++) {
            int start = aperture.windowStart(j) + lane;
            FloatVector fraction = FloatVector.broadcast(FLOATS, aperture.fractions[j]);
            FloatVector first = FloatVector.fromArray(FLOATS, samples, start);
            FloatVector second = FloatVector.fromArray(FLOATS, samples, start + 1);
            FloatVector before = second.sub(first);
            FloatVector after =
                    FloatVector.fromArray(FLOATS, samples, start + 2).sub(second);
            FloatVector slope = after.sub(before).mul(fraction).add(before);
            FloatVector value = before.add(slope).mul(fraction).add(first.add(second));
            FloatVector weighted = value.mul(aperture.weights[j]);
            stack = weighted.add(stack);
            energy = weighted.mul(value).add(energy);
        }
        zero.add(stack).intoArray(sums, lane);
        zero.add(energy).intoArray(sums, WINDOW + lane);
    }

    @Override
    public void sumWithSlopes(float[] samples, Aperture aperture, float[] sums) {
        for (int lane = 0; lane < WINDOW; lane += FLOATS.length()) {
            sumLanesWithSlopes(samples, aperture, sums, lane);
        }
    }

    private static void sumLanesWithSlopes(float[] samples, Aperture aperture, float[] sums, int lane) {
        FloatVector zero = FloatVector.zero(FLOATS);
        FloatVector stack = zero;
        FloatVector energy = stack;
        FloatVector stackBySlope = stack;
        FloatVector energyBySlope = stack;
        FloatVector stackByBend = stack;
        FloatVector energyByBend = stack;
        FloatVector stackByMoveout = stack;
        FloatVector energyByMoveout = stack;
        float[] slopeRates = aperture.rates[0];
        float[] bendRates = aperture.rates[1];
        float[] moveoutRates = aperture.rates[2];
        for (int j = 0; j < aperture.count(); j++) {
            int at = aperture.windowStart(j) + lane;
            FloatVector part = FloatVector.broadcast(FLOATS, aperture.fractions[j]);
            FloatVector early = FloatVector.fromArray(FLOATS, samples, at);
            FloatVector middle = FloatVector.fromArray(FLOATS, samples, at + 1);
            FloatVector late = FloatVector.fromArray(FLOATS, samples, at + 2);
            FloatVector before = middle.sub(early);
            FloatVector slope = late.sub(middle).sub(before).mul(part).add(before);
            FloatVector value = before.add(slope).mul(part).add(early.add(middle));
            FloatVector weighted = value.mul(aperture.weights[j]);
            FloatVector bySlope = slope.mul(slopeRates[j]);
            FloatVector byBend = slope.mul(bendRates[j]);
            FloatVector byMoveout = slope.mul(moveoutRates[j]);
            stack = weighted.add(stack);
            energy = weighted.mul(value).add(energy);
            stackBySlope = bySlope.add(stackBySlope);
            energyBySlope = bySlope.mul(value).add(energyBySlope);
            stackByBend = byBend.add(stackByBend);
            energyByBend = byBend.mul(value).add(energyByBend);
            stackByMoveout = byMoveout.add(stackByMoveout);
            energyByMoveout = byMoveout.mul(value).add(energyByMoveout);
        }
        zero.add(stack).intoArray(sums, lane);
        zero.add(energy).intoArray(sums, WINDOW + lane);
        zero.add(stackBySlope).intoArray(sums, 2 * WINDOW + lane);
        zero.add(energyBySlope).intoArray(sums, 3 * WINDOW + lane);
        zero.add(stackByBend).intoArray(sums, 4 * WINDOW + lane);
        zero.add(energyByBend).intoArray(sums, 5 * WINDOW + lane);
        zero.add(stackByMoveout).intoArray(sums, 6 * WINDOW + lane);
        zero.add(energyByMoveout).intoArray(sums, 7 * WINDOW + lane);
    }
}
