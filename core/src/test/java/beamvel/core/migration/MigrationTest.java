package beamvel.core.migration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.GatherSource;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.Station;
import beamvel.core.model.Ground;
import beamvel.core.model.Surface;
import beamvel.core.model.VelocityModel;
import beamvel.core.ray.Medium;
import beamvel.core.signal.Conditioning;
import beamvel.core.signal.DirectArrival;
import beamvel.core.work.PlainLoop;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Migrates traces whose times are known exactly, in the medium v = v0 + a x + b z. */
class MigrationTest {
    private static final double FREQUENCY = 20;
    private static final double ACROSS = 0.1;
    private static final double DOWN = 0.6;
    private static final Axis TIME = new Axis(401, 0, 0.004);
    private static final Axis MIDPOINTS = new Axis(161, 1000, 12.5);
    private static final Axis HALF_OFFSETS = new Axis(8, 30, 70);

    private static double velocity(double x, double z) {
        return 1700 + ACROSS * x + DOWN * z;
    }

    /** Along a circular ray, from a station under a datum at elevation 0. */
    private static double time(Station from, double x, double z) {
        double top = from.depth() - from.elevation();
        double gradient = Math.hypot(ACROSS, DOWN);
        double cosh = 1
                + Numbers.square(gradient * Math.hypot(x - from.position(), z - top))
                        / (2 * velocity(from.position(), top) * velocity(x, z));
        return Math.log(cosh + Math.sqrt(cosh * cosh - 1)) / gradient;
    }

    private record Image(Migration migration, List<ImagePanel> panels) {
        double[] trace(double x, int offsetClass) {
            int column = migration.design().along().nearest(x);
            ImagePanel panel = panels.get(column / Migration.COLUMNS);
            return offsetClass < 0
                    ? panel.stack(column % Migration.COLUMNS)
                    : panel.trace(column % Migration.COLUMNS, offsetClass);
        }

        /** The depth and the height of the greatest peak within 60 m of a depth. */
        double[] peak(double[] trace, double near) {
            Axis depth = migration.design().depth();
            int top = IntStream.rangeClosed(depth.nearest(near - 60), depth.nearest(near + 60))
                    .reduce((a, b) -> trace[b] > trace[a] ? b : a)
                    .orElseThrow();
            double shift = 0.5 * (trace[top - 1] - trace[top + 1]) / (trace[top - 1] - 2 * trace[top] + trace[top + 1]);
            return new double[] {depth.at(top + shift), trace[top]};
        }
    }

    private static Image migrate(
            DoubleUnaryOperator elevation, double shotDepth, BiFunction<Station, Station, double[]> arrivals) {
        BiFunction<Double, Double, Station> at = (x, depth) -> new Station(0, x, elevation.applyAsDouble(x), depth);
        int fold = HALF_OFFSETS.count();
        double[] halfOffsets = Numbers.tabulate(fold, HALF_OFFSETS::at);
        GatherSource traces = i -> {
            double y = MIDPOINTS.at(i);
            Station[] sources = Arrays.stream(halfOffsets)
                    .mapToObj(h -> at.apply(y - h, shotDepth))
                    .toArray(Station[]::new);
            Station[] receivers = Arrays.stream(halfOffsets)
                    .mapToObj(h -> at.apply(y + h, 0.0))
                    .toArray(Station[]::new);
            return new Gather(TIME, Numbers.tabulate(fold, j -> y), halfOffsets, new float[fold][], sources, receivers)
                    .map(j -> rickers(arrivals.apply(sources[j], receivers[j])));
        };
        int count = MIDPOINTS.count();
        Line line = new Line(
                TIME,
                IntStream.range(0, count).toArray(),
                Numbers.tabulate(count, MIDPOINTS::at),
                MIDPOINTS.step(),
                true,
                IntStream.range(0, count).map(i -> fold).toArray(),
                Numbers.tabulate(count, i -> HALF_OFFSETS.origin()),
                Numbers.tabulate(count, i -> HALF_OFFSETS.last()));
        double[] places = Numbers.tabulate(401, i -> 10.0 * i);
        Function<Double, List<Station>> stations =
                depth -> Arrays.stream(places).mapToObj(x -> at.apply(x, depth)).toList();
        Surface surface = GivenModel.surfaceOf(
                stations.apply(shotDepth),
                stations.apply(0.0),
                new Ground(0, places, Arrays.stream(places).map(elevation).toArray()),
                20);
        Axis depth = new Axis(151, 0, 10);
        Medium medium = GivenModel.mediumOf(
                new VelocityModel(
                        places, depth, i -> Numbers.tabulate(depth.count(), k -> velocity(places[i], depth.at(k)))),
                surface,
                100,
                0,
                1500);
        Migration migration = new Migration(
                line,
                new Conditioning(FREQUENCY, new DirectArrival(0, 0, 0), List.of()),
                medium,
                true,
                new MigrationOptions(5, 2, 1200, 900, 4, 50).design(line, medium, FREQUENCY, 1500));
        return new Image(migration, PlainLoop.stack(migration, traces));
    }

    private static float[] rickers(double[] times) {
        float[] trace = new float[TIME.count()];
        for (double time : times) {
            for (int i = TIME.nearest(time - 0.08); i < TIME.nearest(time + 0.08); i++) {
                double phase = Numbers.square(Math.PI * FREQUENCY * (TIME.at(i) - time));
                trace[i] += (float) ((1 - 2 * phase) * Math.exp(-phase));
            }
        }
        return trace;
    }

    @Test
    void reflectorsLieAtTheirDepthsInEveryOffsetClassAndKeepTheirAmplitude() {
        List<DoubleUnaryOperator> beds = List.of(x -> 550, x -> 900 + 0.2 * (x - 2000));
        Image image = migrate(
                x -> 0,
                0,
                (source, receiver) -> beds.stream()
                        .mapToDouble(bed -> IntStream.range(0, 200)
                                .mapToDouble(i -> source.position() - 500 + 7.0 * i)
                                .map(x ->
                                        time(source, x, bed.applyAsDouble(x)) + time(receiver, x, bed.applyAsDouble(x)))
                                .min()
                                .orElseThrow())
                        .toArray());
        for (double x = 1500; x <= 2300; x += 100) {
            for (DoubleUnaryOperator bed : beds) {
                double depth = bed.applyAsDouble(x);
                for (int offsetClass = 0; offsetClass < 4; offsetClass++) {
                    assertEquals(
                            depth,
                            image.peak(image.trace(x, offsetClass), depth)[0],
                            1,
                            "class " + offsetClass + " at " + x);
                }
            }
            assertEquals(1, image.peak(image.trace(x, 0), 550)[1], 0.15);
        }
    }

    /** A diffraction with a reflection's wavelet is turned by 45 degrees, so its envelope marks the place. */
    @ParameterizedTest
    @CsvSource({"0, 0", "50, 15"})
    void diffractorsFocusAtTheirPlaces(double relief, double shotDepth) {
        double[][] points = {{1600, 450}, {2000, 1000}, {2450, 700}};
        Image image = migrate(
                x -> relief * (0.85 * Math.sin(x / 210) + 0.15 * Math.sin(x / 37) - 1),
                shotDepth,
                (source, receiver) -> Arrays.stream(points)
                        .mapToDouble(p -> time(source, p[0], p[1]) + time(receiver, p[0], p[1]))
                        .toArray());
        for (double[] point : points) {
            double[] focus = image.peak(envelope(image.trace(point[0], -1)), point[1]);
            assertEquals(point[1], focus[0], 1.5);
            for (double aside : new double[] {-100, -5, 5, 100}) {
                double there = image.peak(envelope(image.trace(point[0] + aside, -1)), point[1])[1];
                assertTrue(
                        there < (Math.abs(aside) > 5 ? 0.15 : 1) * focus[1], aside + " m aside: " + there / focus[1]);
            }
        }
    }

    private static double[] envelope(double[] trace) {
        return Numbers.tabulate(trace.length, k -> {
            double quadrature = 0;
            for (int j = (k + 1) % 2; j < trace.length; j += 2) {
                quadrature += trace[j] * 2 / (Math.PI * (k - j));
            }
            return Math.hypot(trace[k], quadrature);
        });
    }
}
