package beamvel.core.moveout;

import beamvel.core.Axis;
import beamvel.core.ray.Medium;
import beamvel.core.ray.RayFan;
import beamvel.core.work.Team;

/**
 * One-way times from the surface to any point of a medium, from a fan of rays at each of a row of sources. The tables
 * hold time divided by distance, by depth and direction, since that varies so slowly that coarse tables suffice.
 */
final class TravelTimes {
    private static final int RAYS = 49;

    /** Directions are measured by dx / (|dx| + z), which runs from −1 to 1. */
    private static final int DIRECTIONS = 41;

    /** A ray is given up at this dx/dz, 79 degrees: the fan does not follow rays that turn. */
    private static final double FLATTEST = 5;

    private final Axis sources;
    private final Axis layers;

    /** For each source, the mean slowness by the bottom of each layer and by direction. */
    private final float[][] tables;

    TravelTimes(Medium medium, Axis sources) {
        this.sources = sources;
        layers = medium.squaredSlowness().down();
        tables = new float[sources.count()][];
        Team.inParts(tables.length, RAYS * layers.count(), (from, to) -> {
            RayFan fan = new RayFan(medium, RAYS);
            for (int s = from; s < to; s++) {
                tables[s] = trace(fan, sources.at(s), 1 / medium.velocitiesAt(sources.at(s))[0]);
            }
        });
    }

    /** The time from the surface at {@code source} to (x, z), for z above 0. */
    double between(double source, double x, double z) {
        double dx = x - source;
        double place = within(sources.indexOf(source), tables.length);
        double row = within(z / layers.step() - 1, layers.count());
        double direction = within(direction(dx, z), DIRECTIONS);
        double left = read(tables[(int) place], row, direction);
        double right = read(tables[(int) place + 1], row, direction);
        return (left + (place - (int) place) * (right - left)) * Math.sqrt(dx * dx + z * z);
    }

    private static double within(double index, int count) {
        return index > 0 ? (index < count - 1.000001 ? index : count - 1.000001) : 0;
    }

    private static double direction(double dx, double z) {
        return (dx / (Math.abs(dx) + z) + 1) * (DIRECTIONS - 1) / 2;
    }

    private static double read(float[] table, double row, double direction) {
        int at = ((int) row) * DIRECTIONS + (int) direction;
        double u = direction - (int) direction;
        double upper = table[at] + u * (table[at + 1] - table[at]);
        double lower = table[at + DIRECTIONS] + u * (table[at + DIRECTIONS + 1] - table[at + DIRECTIONS]);
        return upper + (row - (int) row) * (lower - upper);
    }

    private float[] trace(RayFan fan, double source, double slowness) {
        for (int ray = 0; ray < RAYS; ray++) {
            // Steep rays are denser, as only they reach the fast, deep layers.
            double even = 2.0 * ray / (RAYS - 1) - 1;
            fan.launch(ray, source, slowness * even * (0.45 + 0.52 * even * even));
        }
        float[] table = new float[layers.count() * DIRECTIONS];
        boolean[] turned = new boolean[RAYS];
        for (int row = 0; row < layers.count(); row++) {
            descend(fan, turned, source, row, table);
            fillShadows(table, row * DIRECTIONS, (float) slowness);
        }
        return table;
    }

    /** Takes the fan through one layer, and keeps the first arrival in each direction. */
    private void descend(RayFan fan, boolean[] turned, double source, int row, float[] table) {
        double z = (row + 1) * layers.step();
        double lastDirection = Double.NaN;
        double lastMean = 0;
        for (int ray = 0; ray < RAYS; ray++) {
            if (!turned[ray]) {
                fan.cross(ray, row);
                turned[ray] = Math.abs(fan.tangent(ray, row)) > FLATTEST;
            }
            if (turned[ray]) {
                continue;
            }
            double dx = fan.position(ray) - source;
            double direction = direction(dx, z);
            double mean = fan.time(ray) / Math.sqrt(dx * dx + z * z);
            for (int d = 1 + (int) Math.min(direction, lastDirection); d <= Math.max(direction, lastDirection); d++) {
                float value =
                        (float) (lastMean + (mean - lastMean) * (d - lastDirection) / (direction - lastDirection));
                int at = row * DIRECTIONS + d;
                table[at] = table[at] == 0 || value < table[at] ? value : table[at];
            }
            lastDirection = direction;
            lastMean = mean;
        }
    }

    /** Directions that no ray reached take the value of the nearest one that a ray did. */
    private static void fillShadows(float[] table, int start, float surface) {
        for (int at = start + 1; at < start + DIRECTIONS; at++) {
            table[at] = table[at] > 0 ? table[at] : table[at - 1];
        }
        float last = start > 0 ? table[start - DIRECTIONS / 2 - 1] : surface;
        for (int at = start + DIRECTIONS - 1; at >= start; at--) {
            table[at] = table[at] > 0 ? table[at] : last;
            last = table[at];
        }
    }
}
