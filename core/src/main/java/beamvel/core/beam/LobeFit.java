package beamvel.core.beam;

import static beamvel.core.tuning.BeamTuning.LOBE_SETTLED;
import static beamvel.core.tuning.BeamTuning.LOBE_STEPS;
import static beamvel.core.tuning.BeamTuning.WIDEST_SQUARED_SINE;

import beamvel.core.Axis;
import beamvel.core.Numbers;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrix3;
import org.ejml.data.DMatrix3x3;
import org.ejml.dense.fixed.CommonOps_DDF3;

/**
 * Finds the top of a lobe between the nodes of the scan, by Newton's method on the traces' phases, and assigns it to
 * the offset and midpoint where its energy really lies. That removes the bias of beams cut short by a cable end, a
 * gap or the mute.
 */
final class LobeFit {
    private final BeamDesign design;
    private final Axis axis;
    private final double midpoint;
    private final double halfOffset;
    private final float[][] traces;
    private final double[] tapers;
    private final double[] distances;
    private final double[] openings;

    /** (h'² − h²) / 2h: the change of time with offset slope, apart from a factor t / t'. */
    private final double[] levers;

    /** Samples between the three times at which the envelope is read. */
    private final int lag;

    private final double[] weights;
    private final double[] real;
    private final double[] imaginary;
    private final double[] stretches;

    /** Real and imaginary sums one lag before, on, and one lag after the trajectory. */
    private final double[] stacks = new double[6];

    private double time;
    private double offsetSlope;
    private double midpointSlope;
    private double angularFrequency;
    private double leverSpread;

    LobeFit(BeamDesign design, SlantStack slant, double midpoint, double halfOffset) {
        this.design = design;
        this.midpoint = midpoint;
        this.halfOffset = halfOffset;
        axis = slant.time;
        List<SlantStack.Member> inside = slant.members.stream()
                .filter(member -> Math.abs(member.halfOffset() - halfOffset) < design.offsetReach())
                .toList();
        int count = inside.size();
        traces = inside.stream().map(SlantStack.Member::trace).toArray(float[][]::new);
        double[] offsets = Numbers.tabulate(count, j -> inside.get(j).halfOffset());
        tapers = Numbers.tabulate(
                count, j -> inside.get(j).weight() * BeamDesign.taper(offsets[j] - halfOffset, design.offsetReach()));
        distances = Numbers.tabulate(count, j -> inside.get(j).distance());
        levers = Numbers.tabulate(count, j -> (offsets[j] * offsets[j] - halfOffset * halfOffset) / (2 * halfOffset));
        openings = Numbers.tabulate(count, j -> design.conditioning().muteEnd(offsets[j]));
        lag = (int) Math.max(1, Math.round(0.18 / (design.frequency() * axis.step())));
        weights = new double[count];
        real = new double[count];
        imaginary = new double[count];
        stretches = new double[count];
    }

    /** The lobe near a node of the scan, with its amplitude as its strength; empty when there is no clear top. */
    Optional<Beam> from(double startTime, double startOffsetSlope, double startMidpointSlope) {
        time = startTime;
        offsetSlope = startOffsetSlope;
        midpointSlope = startMidpointSlope;
        for (int step = 0; step < LOBE_STEPS; step++) {
            sample();
            double moved = climb();
            if (!(moved < Double.MAX_VALUE) || Math.abs(time - startTime) > 0.6 / design.frequency()) {
                break;
            }
            if (moved < LOBE_SETTLED) {
                return describe();
            }
        }
        return Optional.empty();
    }

    private void sample() {
        double earlyReal = 0, earlyImaginary = 0, onReal = 0, onImaginary = 0, lateReal = 0, lateImaginary = 0;
        double squared = time * time;
        double factor = 2 * offsetSlope * time;
        double rate = 1 / axis.step();
        int gap = 2 * lag;
        for (int j = 0; j < traces.length; j++) {
            double along = Math.sqrt(squared + factor * levers[j]);
            double t = along + midpointSlope * distances[j];
            double index = (t - axis.origin()) * rate;
            // A wavelet that the mute has touched has a false phase.
            double open = (t - openings[j]) * design.frequency() * 2;
            if (!(index >= lag && index < axis.count() - 1 - lag && open > 0)) {
                weights[j] = 0;
                stretches[j] = 0;
                continue;
            }
            double weight = open < 1 ? tapers[j] * open : tapers[j];
            int whole = (int) index;
            int i = 2 * whole;
            double after = index - whole;
            double before = 1 - after;
            float[] trace = traces[j];
            weights[j] = weight;
            stretches[j] = time / along;
            real[j] = before * trace[i] + after * trace[i + 2];
            imaginary[j] = before * trace[i + 1] + after * trace[i + 3];
            onReal += weight * real[j];
            onImaginary += weight * imaginary[j];
            earlyReal += weight * (before * trace[i - gap] + after * trace[i - gap + 2]);
            earlyImaginary += weight * (before * trace[i - gap + 1] + after * trace[i - gap + 3]);
            lateReal += weight * (before * trace[i + gap] + after * trace[i + gap + 2]);
            lateImaginary += weight * (before * trace[i + gap + 1] + after * trace[i + gap + 3]);
        }
        stacks[0] = earlyReal;
        stacks[1] = earlyImaginary;
        stacks[2] = onReal;
        stacks[3] = onImaginary;
        stacks[4] = lateReal;
        stacks[5] = lateImaginary;
    }

    /** Takes one Newton step and returns its length in lobe widths; not finite where the stack has no top. */
    private double climb() {
        double interval = lag * axis.step();
        angularFrequency = (phaseAdvance(0) + phaseAdvance(2)) / (2 * interval);
        double early = modulus(0);
        double peak = modulus(2);
        double late = modulus(4);
        double bend = 2 * peak - early - late;
        if (!(angularFrequency > 2 * design.frequency() && bend > 0)) {
            return Double.NaN;
        }
        double sum = 0, sumLever = 0, sumDistance = 0, leverLever = 0, leverDistance = 0, distanceDistance = 0;
        double lateByLever = 0, lateByDistance = 0;
        for (int j = 0; j < traces.length; j++) {
            double inPhase = inPhase(j);
            double lateness = weights[j] * (real[j] * stacks[3] - imaginary[j] * stacks[2]);
            double lever = levers[j] * stretches[j];
            sum += inPhase;
            sumLever += inPhase * lever;
            sumDistance += inPhase * distances[j];
            leverLever += inPhase * lever * lever;
            leverDistance += inPhase * lever * distances[j];
            distanceDistance += inPhase * distances[j] * distances[j];
            lateByLever += lateness * lever;
            lateByDistance += lateness * distances[j];
        }
        leverSpread = Math.sqrt(leverLever / sum - Numbers.square(sumLever / sum));
        // Without dips to scan, a stiff spring holds the dip at zero.
        double spring = sum * Numbers.square(design.midpointReach()) * (design.dipReach() == 0 ? 1e9 : 1e-4);
        DMatrix3x3 normal = new DMatrix3x3(
                sum,
                sumLever,
                sumDistance,
                sumLever,
                leverLever,
                leverDistance,
                sumDistance,
                leverDistance,
                distanceDistance + spring);
        DMatrix3x3 inverse = new DMatrix3x3();
        if (!(leverSpread > 0 && CommonOps_DDF3.det(normal) > 0 && CommonOps_DDF3.invert(normal, inverse))) {
            return Double.NaN;
        }
        DMatrix3 change = new DMatrix3();
        CommonOps_DDF3.mult(
                inverse, new DMatrix3(0, lateByLever / angularFrequency, lateByDistance / angularFrequency), change);
        double turn = angularFrequency
                * Math.max(
                        Math.abs(change.a2) * leverSpread,
                        Math.abs(change.a3) * BeamDesign.TAPER_SPREAD * design.midpointReach());
        double damping = Math.min(1, 0.7 / turn);
        double shift = interval * Numbers.clamp(0.5 * (late - early) / bend, -1, 1);
        time += damping * change.a1 + shift;
        offsetSlope += damping * change.a2;
        midpointSlope += damping * change.a3;
        return Math.max(turn, Math.abs(shift) * design.frequency());
    }

    private Optional<Beam> describe() {
        double weight = 0, squaredWeight = 0, energy = 0, sum = 0, first = 0, second = 0, third = 0, distance = 0;
        for (int j = 0; j < traces.length; j++) {
            weight += weights[j];
            squaredWeight += weights[j] * weights[j];
            energy += weights[j] * (real[j] * real[j] + imaginary[j] * imaginary[j]);
            double inPhase = inPhase(j) * stretches[j] * stretches[j];
            sum += inPhase;
            first += inPhase * levers[j];
            second += inPhase * levers[j] * levers[j];
            third += inPhase * levers[j] * levers[j] * levers[j];
            distance += inPhase * distances[j];
        }
        // A straight line fitted to a parabola has the parabola's slope at mean + third moment / (2 variance).
        double mean = first / sum;
        double variance = second / sum - mean * mean;
        double skew = third / sum - 3 * mean * variance - mean * mean * mean;
        double lever = mean + Numbers.clamp(skew / (2 * variance), -Math.sqrt(variance), Math.sqrt(variance));
        double h = Math.sqrt(halfOffset * halfOffset + 2 * halfOffset * lever);
        double t = Math.sqrt(time * time + 2 * offsetSlope * time * lever);
        double slope = offsetSlope * time * h / (halfOffset * t);
        double sineSquared = slope * h / t;
        if (!(slope > 0 && sineSquared < WIDEST_SQUARED_SINE)) {
            return Optional.empty();
        }
        double relativeWidth = 1 / (angularFrequency * leverSpread * offsetSlope);
        double amplitude = modulus(2);
        return Optional.of(new Beam(
                midpoint + distance / sum,
                h,
                t + midpointSlope * distance / sum,
                midpointSlope,
                slope,
                h * relativeWidth / (1 - sineSquared),
                amplitude * amplitude / (weight * energy),
                weight * weight / squaredWeight,
                amplitude / weight));
    }

    private double inPhase(int j) {
        return weights[j] * (real[j] * stacks[2] + imaginary[j] * stacks[3]);
    }

    private double modulus(int at) {
        return Math.sqrt(stacks[at] * stacks[at] + stacks[at + 1] * stacks[at + 1]);
    }

    private double phaseAdvance(int at) {
        return StrictMath.atan2(
                stacks[at + 3] * stacks[at] - stacks[at + 2] * stacks[at + 1],
                stacks[at + 2] * stacks[at] + stacks[at + 3] * stacks[at + 1]);
    }
}
