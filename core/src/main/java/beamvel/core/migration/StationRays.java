package beamvel.core.migration;

import beamvel.core.Axis;
import beamvel.core.Numbers;
import beamvel.core.ray.Medium;
import beamvel.core.ray.RayFan;
import beamvel.core.tuning.ImageTuning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The fan of rays from one of the evenly spaced stations for which times are tabulated. It is traced when it is first
 * needed, and rays are added wherever neighbours part.
 */
public final class StationRays {
    /** What a ray keeps at each of the tables' depths. */
    static final int POSITION = 0;

    static final int TIME = 1;
    static final int SLOWNESS = 2;
    static final int SINE = 3;
    static final int FIELDS = 4;

    private static final int FIRST_RAYS = 33;
    private static final int REFINEMENTS = 5;
    private static final int MOST_RAYS = 320;
    private static final int BATCH = 8;
    private static final double FLATTEST = StrictMath.tan(Math.toRadians(ImageTuning.FLAT_RAY));

    static final int USUAL_BYTES_PER_ROW = MOST_RAYS / 3 * FIELDS * Float.BYTES;

    /**
     * One ray.
     *
     * @param slowness horizontal, at the station
     * @param path the fields at each depth from {@link #firstRow} until the ray ends; positions count from the station
     */
    record Ray(double angle, double slowness, float[] path) {}

    final int number;
    final double position;
    final double depth;

    /** Of the medium at the station. */
    final double slowness;

    /** The first of the tables' depths below the station. */
    final int firstRow;

    private final Medium medium;
    private final SummedRows rows;
    private final double wavelength;
    private final double reach;
    private @Nullable List<Ray> rays;

    StationRays(Migration migration, int number) {
        MigrationDesign design = migration.design();
        this.number = number;
        medium = migration.medium();
        rows = design.rows();
        wavelength = design.wavelength();
        reach = design.aperture() + Numbers.maxAbs(migration.line().farthest()) + 4 * wavelength;
        position = number * design.tableSpacing();
        Axis layers = medium.squaredSlowness().down();
        depth = Numbers.clamp(medium.surface().depthAt(position), 0, (layers.count() - 1) * layers.step());
        slowness = 1 / medium.velocitiesAt(position)[(int) (depth / layers.step())];
        firstRow = rows.firstBelow(depth);
    }

    /** The number of the table station at or before a position. */
    static int before(double position, MigrationDesign design) {
        return (int) Math.floor(position / design.tableSpacing());
    }

    /** How far apart two rays may be at a place, counted from the station, for the times between them to be right. */
    double usualGap(double across, int row) {
        return Math.max(wavelength, ImageTuning.RAY_GAP * (Math.abs(across) + rows.at(row) - depth));
    }

    /** In order of their angle. */
    synchronized List<Ray> rays() {
        if (rays == null) {
            RayFan fan = new RayFan(medium, BATCH);
            List<Ray> all = new ArrayList<>();
            double widest = Math.toRadians(ImageTuning.FLAT_RAY - 1);
            double[] angles = Numbers.tabulate(FIRST_RAYS, i -> widest * (2.0 * i / (FIRST_RAYS - 1) - 1));
            for (int pass = 0; pass <= REFINEMENTS && all.size() + angles.length <= MOST_RAYS; pass++) {
                for (int from = 0; from < angles.length; from += BATCH) {
                    trace(fan, Arrays.copyOfRange(angles, from, Math.min(angles.length, from + BATCH)), all);
                }
                all.sort(Comparator.comparingDouble(Ray::angle));
                angles = anglesBetween(all);
            }
            rays = all;
        }
        return rays;
    }

    private double[] anglesBetween(List<Ray> all) {
        double[] angles = new double[all.size()];
        int count = 0;
        for (int i = 1; i < all.size(); i++) {
            if (part(all.get(i - 1).path, all.get(i).path)) {
                angles[count++] = (all.get(i - 1).angle + all.get(i).angle) / 2;
            }
        }
        return Arrays.copyOf(angles, count);
    }

    /** Whether two rays grow far apart, or one ends long before the other. */
    private boolean part(float[] one, float[] other) {
        int common = Math.min(one.length, other.length);
        for (int at = 0; at < common; at += FIELDS) {
            if (Math.abs(one[at + POSITION] - other[at + POSITION])
                    > usualGap(one[at + POSITION], firstRow + at / FIELDS)) {
                return true;
            }
        }
        return Math.abs(one.length - other.length) > FIELDS * 6;
    }

    private void trace(RayFan fan, double[] angles, List<Ray> into) {
        Axis layers = medium.squaredSlowness().down();
        int count = angles.length;
        float[][] paths = new float[count][FIELDS * Math.max(0, rows.count() - firstRow)];
        int[] lengths = new int[count];
        boolean[] ended = new boolean[count];
        double[] launched = Numbers.tabulate(count, ray -> slowness * StrictMath.sin(angles[ray]));
        for (int ray = 0; ray < count; ray++) {
            fan.launch(ray, position, depth, launched[ray]);
        }
        double top = depth;
        for (int layer = (int) (depth / layers.step()), live = count; live > 0 && top < rows.last(); layer++) {
            double bottom = (layer + 1) * layers.step();
            for (int ray = 0; ray < count; ray++) {
                if (!ended[ray]) {
                    // The last layer goes on for ever.
                    int length =
                            cross(fan, ray, Math.min(layer, layers.count() - 1), top, bottom, paths[ray], lengths[ray]);
                    ended[ray] = length < 0;
                    live -= ended[ray] ? 1 : 0;
                    lengths[ray] = Math.max(length, lengths[ray]);
                }
            }
            top = bottom;
        }
        for (int ray = 0; ray < count; ray++) {
            into.add(new Ray(angles[ray], launched[ray], Arrays.copyOf(paths[ray], lengths[ray])));
        }
    }

    /** Takes a ray through a layer. Returns the length of its path, or −1 if it has turned or left the aperture. */
    private int cross(RayFan fan, int ray, int layer, double top, double bottom, float[] path, int length) {
        double start = fan.position(ray) - position;
        double began = fan.time(ray);
        fan.cross(ray, layer);
        double across = fan.position(ray) - position - start;
        double down = bottom - top;
        if (down < 1e-6 * wavelength) {
            return length;
        }
        if (!(Math.abs(across) < FLATTEST * down && Math.abs(start) < reach)) {
            return -1;
        }
        int at = length;
        for (int row = firstRow + at / FIELDS; at < path.length && rows.at(row) <= bottom; row++, at += FIELDS) {
            double share = (rows.at(row) - top) / down;
            double took = fan.time(ray) - began;
            double perLength = 1 / Math.sqrt(across * across + down * down);
            path[at + POSITION] = (float) (start + share * across);
            path[at + TIME] = (float) (began + share * took);
            path[at + SLOWNESS] = (float) (across * took * perLength * perLength);
            path[at + SINE] = (float) (across * perLength);
        }
        return at;
    }
}
