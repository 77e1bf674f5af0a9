package beamvel.core.refraction;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.Station;
import beamvel.core.work.Team;
import java.util.List;

/**
 * First-arrival paths as shortest paths on a lattice (Moser, 1991). They dive and turn freely, and find the earliest of
 * several branches. A first arrival never goes back along the line, so one sweep over the lattice's columns does what
 * Dijkstra's queue would. Its rows follow the smoothed ground.
 */
final class ShortestPaths {
    /** Columns within the longest offset. */
    private static final int COLUMNS = 24;

    /** Rows within a column's width, and so the most that an edge rises or falls. Times are then at most 0.1 % late. */
    private static final int FAN = 12;

    /** The lattice's depth as a share of the longest offset. */
    static final double DEPTH = 0.25;

    /** Gauss's two points on an edge. */
    private static final double[] POINTS = {0.5 - 0.5 / Math.sqrt(3), 0.5 + 0.5 / Math.sqrt(3)};

    /**
     * A path as the places at which it samples the slowness, each standing for a length.
     *
     * @param cells for each place, the grid's node above and to the left of it
     * @param weights for each place, its length shared among that node, the one below, and the two to their right
     */
    record Path(int[] cells, float[] weights) {
        double integral(Grid grid) {
            double[] values = grid.values();
            int rows = grid.down().count();
            double sum = 0;
            for (int i = 0; i < cells.length; i++) {
                int cell = cells[i];
                sum += weights[4 * i] * values[cell]
                        + weights[4 * i + 1] * values[cell + 1]
                        + (weights[4 * i + 2] * values[cell + rows] + weights[4 * i + 3] * values[cell + rows + 1]);
            }
            return sum;
        }

        /** The transpose of {@link #integral}, on some columns of the grid that begin at its node {@code first}. */
        void spread(double amount, Grid columns, int first) {
            double[] values = columns.values();
            int rows = columns.down().count();
            for (int i = 0; i < cells.length; i++) {
                int cell = cells[i] - first;
                values[cell] += amount * weights[4 * i];
                values[cell + 1] += amount * weights[4 * i + 1];
                values[cell + rows] += amount * weights[4 * i + 2];
                values[cell + rows + 1] += amount * weights[4 * i + 3];
            }
        }
    }

    private final LandLine land;
    private final Grid slowness;
    private final Axis columns;
    private final Axis rows;
    private final double[] tops;

    /** The time of each edge from a node to the next column, by its fall in rows plus {@link #FAN}. */
    private final List<float[]> edges;

    /** A lattice that reaches from one position to another. */
    ShortestPaths(LandLine land, Grid slowness, double from, double to) {
        this.land = land;
        this.slowness = slowness;
        double step = land.longestOffset() / COLUMNS;
        columns = Axis.covering(from - step, to + step, step);
        rows = Axis.covering(0, DEPTH * land.longestOffset(), step / FAN);
        tops = Numbers.tabulate(columns.count(), i -> land.smoothed().depthAt(columns.at(i)));
        edges = Team.each(columns.count() - 1, this::edgesFrom);
    }

    private float[] edgesFrom(int column) {
        float[] times = new float[rows.count() * (2 * FAN + 1)];
        for (int k = 0; k < rows.count(); k++) {
            for (int next = Math.max(0, k - FAN); next <= Math.min(rows.count() - 1, k + FAN); next++) {
                times[k * (2 * FAN + 1) + next - k + FAN] = (float)
                        time(columns.at(column), depth(column, k), columns.at(column + 1), depth(column + 1, next));
            }
        }
        return times;
    }

    private double depth(int column, int row) {
        return tops[column] + rows.at(row);
    }

    private double time(double x, double z, double toX, double toZ) {
        double sum = 0;
        for (double share : POINTS) {
            sum += slowness.sample(x + share * (toX - x), z + share * (toZ - z));
        }
        return sum * Math.sqrt((toX - x) * (toX - x) + (toZ - z) * (toZ - z)) / POINTS.length;
    }

    /** The paths from a source to some receivers, in their order. */
    List<Path> from(Station source, List<Station> receivers) {
        double[] ends =
                receivers.stream().mapToDouble(Station::position).sorted().toArray();
        Sweep left = new Sweep(source, -1, ends[0]);
        Sweep right = new Sweep(source, 1, ends[ends.length - 1]);
        return receivers.stream()
                .map(receiver -> (receiver.position() < source.position() ? left : right).pathTo(receiver))
                .toList();
    }

    /** The earliest times at the columns on one side of a source. */
    private final class Sweep {
        private final Station source;
        private final int direction;
        private final int first;
        private final double[][] times;
        private final int[][] cameFrom;

        Sweep(Station source, int direction, double end) {
            this.source = source;
            this.direction = direction;
            first = columns.nearest(source.position() + direction * columns.step());
            int count = Math.max(1, stepsTo(end) + 1);
            times = new double[count][];
            cameFrom = new int[count][rows.count()];
            times[0] = Numbers.tabulate(
                    rows.count(),
                    k -> k <= nearRows(source, first)
                            ? time(source.position(), land.depthOf(source), columns.at(first), depth(first, k))
                            : Double.POSITIVE_INFINITY);
            for (int step = 1; step < count; step++) {
                advance(step);
            }
        }

        /** The steps to the last column that lies well before a position. */
        private int stepsTo(double position) {
            return direction * (columns.nearest(position - direction * columns.step()) - first);
        }

        /** The deepest row of a neighbouring column that is joined to a station. */
        private int nearRows(Station station, int column) {
            return rows.nearest(Math.max(0, land.depthOf(station) - tops[column]) + columns.step());
        }

        private void advance(int step) {
            float[] edge = edges.get(direction > 0 ? first + step - 1 : first - step);
            double[] before = times[step - 1];
            times[step] = new double[rows.count()];
            for (int k = 0; k < rows.count(); k++) {
                double earliest = Double.POSITIVE_INFINITY;
                for (int from = Math.max(0, k - FAN); from <= Math.min(rows.count() - 1, k + FAN); from++) {
                    double time = before[from]
                            + edge[
                                    direction > 0
                                            ? from * (2 * FAN + 1) + k - from + FAN
                                            : k * (2 * FAN + 1) + from - k + FAN];
                    if (time < earliest) {
                        earliest = time;
                        cameFrom[step][k] = from;
                    }
                }
                times[step][k] = earliest;
            }
        }

        Path pathTo(Station receiver) {
            int last = Math.max(-1, stepsTo(receiver.position()));
            double[] xs = new double[last + 3];
            double[] zs = new double[last + 3];
            xs[0] = source.position();
            zs[0] = land.depthOf(source);
            xs[last + 2] = receiver.position();
            zs[last + 2] = land.depthOf(receiver);
            for (int step = last, row = last < 0 ? 0 : lastRow(last, receiver);
                    step >= 0;
                    row = cameFrom[step--][row]) {
                xs[step + 1] = columns.at(first + direction * step);
                zs[step + 1] = depth(first + direction * step, row);
            }
            return through(xs, zs);
        }

        private int lastRow(int step, Station receiver) {
            int column = first + direction * step;
            int best = 0;
            double earliest = Double.POSITIVE_INFINITY;
            for (int k = 0; k <= nearRows(receiver, column); k++) {
                double time = times[step][k]
                        + time(columns.at(column), depth(column, k), receiver.position(), land.depthOf(receiver));
                if (time < earliest) {
                    earliest = time;
                    best = k;
                }
            }
            return best;
        }
    }

    private Path through(double[] xs, double[] zs) {
        int count = POINTS.length * (xs.length - 1);
        Path path = new Path(new int[count], new float[4 * count]);
        for (int i = 0; i < count; i++) {
            int edge = i / POINTS.length;
            double dx = xs[edge + 1] - xs[edge];
            double dz = zs[edge + 1] - zs[edge];
            double length = Math.sqrt(dx * dx + dz * dz) / POINTS.length;
            double column = inside(slowness.along(), xs[edge] + POINTS[i % POINTS.length] * dx);
            double row = inside(slowness.down(), zs[edge] + POINTS[i % POINTS.length] * dz);
            double right = column - (int) column;
            double below = row - (int) row;
            path.cells[i] = ((int) column) * slowness.down().count() + (int) row;
            path.weights[4 * i] = (float) (length * (1 - right) * (1 - below));
            path.weights[4 * i + 1] = (float) (length * (1 - right) * below);
            path.weights[4 * i + 2] = (float) (length * right * (1 - below));
            path.weights[4 * i + 3] = (float) (length * right * below);
        }
        return path;
    }

    private static double inside(Axis axis, double coordinate) {
        return Numbers.clamp(axis.indexOf(coordinate), 0, axis.count() - 1.000001);
    }
}
