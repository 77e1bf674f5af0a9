package beamvel.core.moveout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Grid;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.model.VelocityModel;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ModelMoveoutTest {
    private static final Axis TIME = new Axis(1001, 0, 0.002);
    private static final double FREQUENCY = 25;
    private static final double MIDPOINT = 2000;
    private static final double[] HALF_OFFSETS = Numbers.tabulate(24, j -> 25 + 35 * j);
    private static final double[] POSITIONS = Numbers.tabulate(161, i -> 25 * i);
    private static final Line LINE = new Line(
            TIME,
            IntStream.range(0, POSITIONS.length).toArray(),
            POSITIONS,
            25,
            true,
            IntStream.range(0, POSITIONS.length).map(i -> HALF_OFFSETS.length).toArray(),
            Numbers.tabulate(POSITIONS.length, i -> HALF_OFFSETS[0]),
            Numbers.tabulate(POSITIONS.length, i -> HALF_OFFSETS[HALF_OFFSETS.length - 1]));

    private static Gather event(DoubleUnaryOperator timeAt) {
        float[][] traces = new float[HALF_OFFSETS.length][TIME.count()];
        for (int j = 0; j < traces.length; j++) {
            double arrival = timeAt.applyAsDouble(HALF_OFFSETS[j]);
            for (int i = 0; i < TIME.count(); i++) {
                double phase = Numbers.square(Math.PI * FREQUENCY * (TIME.at(i) - arrival));
                traces[j][i] = (float) ((1 - 2 * phase) * Math.exp(-phase));
            }
        }
        return new Gather(TIME, Numbers.tabulate(traces.length, j -> MIDPOINT), HALF_OFFSETS, traces);
    }

    private static ModelMoveout moveout(DoubleBinaryOperator velocity, double dip) {
        Axis depth = new Axis(400, 0, 10);
        VelocityModel model = new VelocityModel(
                POSITIONS,
                depth,
                i -> Numbers.tabulate(depth.count(), k -> velocity.applyAsDouble(POSITIONS[i], depth.at(k))));
        return new ModelMoveout(model, LINE, (x, t) -> dip);
    }

    private static double worstMiss(Gather corrected, double time) {
        double worst = 0;
        for (float[] trace : corrected.traces()) {
            int peak = IntStream.range(0, trace.length)
                    .reduce((a, b) -> trace[b] > trace[a] ? b : a)
                    .orElseThrow();
            worst = Math.max(worst, Math.abs(TIME.at(peak) - time));
        }
        return worst;
    }

    /** Rays in a constant gradient g are arcs, with t = acosh(1 + g² r² / (2 v v')) / g. */
    private static double arc(DoubleBinaryOperator velocity, double gradient, double source, double x, double z) {
        double cosh = 1
                + gradient
                        * gradient
                        * (Numbers.square(x - source) + z * z)
                        / (2 * velocity.applyAsDouble(source, 0) * velocity.applyAsDouble(x, z));
        return Math.log(cosh + Math.sqrt(cosh * cosh - 1)) / gradient;
    }

    @Test
    void flattensADippingBedInAnObliqueGradientToOneSample() {
        DoubleBinaryOperator velocity = (x, z) -> 1500 + 0.15 * x + 0.8 * z;
        double gradient = Math.hypot(0.15, 0.8);
        DoubleBinaryOperator reflection = (y, h) -> IntStream.range(0, 4000)
                .mapToDouble(x -> arc(velocity, gradient, y - h, x, 500 + 0.4 * x)
                        + arc(velocity, gradient, y + h, x, 500 + 0.4 * x))
                .min()
                .orElseThrow();
        double zeroOffset = reflection.applyAsDouble(MIDPOINT, 0);
        double dip = (reflection.applyAsDouble(MIDPOINT + 10, 0) - reflection.applyAsDouble(MIDPOINT - 10, 0)) / 20;
        Gather gather = event(h -> reflection.applyAsDouble(MIDPOINT, h));

        assertEquals(0, worstMiss(moveout(velocity, dip).correct(gather, MIDPOINT), zeroOffset), TIME.step());
        assertTrue(worstMiss(moveout(velocity, 0).correct(gather, MIDPOINT), zeroOffset) > 5 * TIME.step());
        assertEquals(1, Numbers.maxAbs(moveout(velocity, dip).stack(gather, MIDPOINT)), 0.05);
    }

    @Test
    void mutesWhatMoveoutWouldStretch() {
        Gather gather = event(h -> Math.hypot(0.3, 2 * h / 2000));
        Gather corrected = moveout((x, z) -> 2000, 0).correct(gather, MIDPOINT);
        assertEquals(1, corrected.traces()[2][TIME.nearest(0.3)], 0.05);
        assertEquals(0, corrected.traces()[20][TIME.nearest(0.3)]);
    }

    @Property(tries = 20, seed = "7")
    void residualMoveoutIsTheShiftAtTheFarthestTrace(@ForAll @IntRange(min = -30, max = 30) int milliseconds) {
        double far = HALF_OFFSETS[HALF_OFFSETS.length - 1];
        Gather gather = event(h -> 0.9 + 1e-3 * milliseconds * Numbers.square(h / far));
        assertEquals(
                1e-3 * Math.abs(milliseconds),
                ResidualMoveout.of(gather, FREQUENCY).typical(),
                0.0015);
    }

    @Test
    void semblancePeaksAtTheEventsVelocity() {
        Axis velocities = new Axis(41, 1500, 50);
        Grid panel = SemblancePanel.of(event(h -> Math.hypot(1, 2 * h / 2400)), velocities, FREQUENCY);
        assertEquals(1, panel.sample(2400, 1), 0.05);
        assertTrue(panel.sample(2200, 1) < 0.4 && panel.sample(2650, 1) < 0.4);
    }
}
