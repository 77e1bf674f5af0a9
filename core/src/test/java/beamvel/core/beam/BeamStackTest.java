package beamvel.core.beam;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.ray.Rays;
import beamvel.core.signal.AnalyticGather;
import beamvel.core.signal.Conditioning;
import beamvel.core.signal.DirectArrival;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class BeamStackTest {
    private static final Axis TIME = new Axis(400, 0, 0.004);
    private static final double VELOCITY = 2200;

    private static float[] ricker(double... times) {
        float[] trace = new float[TIME.count()];
        for (double time : times) {
            for (int i = 0; i < trace.length; i++) {
                double phase = Numbers.square(Math.PI * 25 * (TIME.at(i) - time));
                trace[i] += (float) ((1 - 2 * phase) * Math.exp(-phase));
            }
        }
        return trace;
    }

    private static Beam exact(double midpoint, double halfOffset, double dip) {
        return Rays.fromPlane(VELOCITY, midpoint, halfOffset, 900 + midpoint * Math.sin(dip), dip);
    }

    private static Gather gather(double midpoint, DoubleFunction<float[]> trace) {
        double[] halfOffsets = Numbers.tabulate(40, j -> 20 + 20 * j);
        return new Gather(
                TIME,
                Numbers.tabulate(40, j -> midpoint),
                halfOffsets,
                Arrays.stream(halfOffsets).mapToObj(trace).toArray(float[][]::new));
    }

    @Property(tries = 10, seed = "9")
    void beamsLieOnTheEventEvenWhereTheCableCutsThemShort(@ForAll @DoubleRange(min = -0.5, max = 0.5) double dip) {
        List<AnalyticGather> gathers = IntStream.rangeClosed(-3, 3)
                .mapToObj(i -> AnalyticGather.of(
                        gather(20.0 * i, h -> ricker(exact(20.0 * i, h, dip).time())), 25))
                .toList();
        BeamDesign design = new BeamDesign(
                Conditioning.usual(25, 0, DirectArrival.NONE),
                1100,
                200,
                new double[] {100, 400, 800},
                80,
                1.1e-4,
                7,
                0);
        List<Beam> beams = new BeamStack(design, 0, gathers)
                .panel().beams().stream().filter(beam -> beam.strength() > 0.5).toList();
        assertEquals(3, beams.size());
        for (Beam beam : beams) {
            Beam truth = exact(beam.midpoint(), beam.halfOffset(), dip);
            assertEquals(truth.time(), beam.time(), 1e-3);
            assertEquals(truth.offsetSlope(), beam.offsetSlope(), 0.005 * truth.offsetSlope());
            assertEquals(truth.midpointSlope(), beam.midpointSlope(), 5e-6);
        }
    }

    @Property(tries = 10, seed = "11")
    void noiseAtLowFoldIsNoDirectArrival(@ForAll int seed) {
        Random random = new Random(seed);
        List<Gather> noise = Stream.generate(() -> gather(
                                0, h -> ricker(random.doubles(150, -0.1, 1.7).toArray()))
                        .select(IntStream.range(0, 14).toArray()))
                .limit(5)
                .toList();
        assertFalse(Conditioning.derive(noise).direct().present());
    }

    @Test
    void groundRollIsNoDirectArrival() {
        assertFalse(Conditioning.derive(List.of(gather(0, h -> ricker(2 * h / 600))))
                .direct()
                .present());
    }

    @Test
    void everyGroupOfGathersBetweenGapsIsStacked() {
        double[] positions = Numbers.tabulate(30, i -> 500 * Math.floorDiv(i, 3) + 12.5 * (i % 3));
        Line line = new Line(
                TIME,
                IntStream.range(0, 30).toArray(),
                positions,
                12.5,
                true,
                new int[30],
                new double[30],
                new double[30]);
        BeamStacking stacking = BeamStacking.along(
                line,
                new BeamDesign(
                        Conditioning.usual(25, 0, DirectArrival.NONE), 1100, 200, new double[] {100}, 64, 1e-4, 7, 0));
        assertEquals(
                30,
                IntStream.range(0, stacking.panelCount())
                        .flatMap(panel -> Arrays.stream(stacking.gathersOf(panel)))
                        .distinct()
                        .count());
    }

    @Test
    void conditioningFindsTheDirectArrivalAndDropsBadTraces() {
        Gather raw = gather(0, h -> ricker(2 * h / 1600, exact(0, h, 0).time()));
        raw.traces()[7] = new float[TIME.count()];
        IntStream.range(0, TIME.count()).forEach(i -> raw.traces()[30][i] += (float) Math.sin(i));
        Conditioning conditioning = Conditioning.derive(List.of(raw));
        assertEquals(1600, conditioning.direct().velocity(), 8);
        assertEquals(26, conditioning.frequency(), 2);
        Gather clean = conditioning.apply(raw);
        assertEquals(38, clean.fold());
        assertEquals(0, clean.traces()[10][TIME.nearest(2 * clean.halfOffsets()[10] / 1600)], 0);
    }
}
