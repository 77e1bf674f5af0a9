package beamvel.core.migration;

import static beamvel.core.migration.KirchhoffKernel.LANES;

import beamvel.core.Axis;
import beamvel.core.tuning.ImageTuning;
import java.util.List;

/** The first arrival from one table station at each column of a panel, on the tables' depths. */
final class TimeTable {
    private static final int ROW = KirchhoffKernel.TABLE_FIELDS * LANES;
    private static final float STEEP = (float) StrictMath.sin(Math.toRadians(ImageTuning.STEEP_RAY));
    private static final float FLAT = (float) StrictMath.sin(Math.toRadians(ImageTuning.FLAT_RAY));

    final StationRays station;

    /** For each tile of columns, in the layout of {@link KirchhoffKernel}. */
    final float[][] tiles;

    /** For each tile, the rows outside which it has no weight. */
    final int[] firstRows;

    final int[] lastRows;

    private final int rows;
    private final int columns;
    private final float first;
    private final float step;

    TimeTable(StationRays station, Axis along, int rows) {
        this.station = station;
        this.rows = rows;
        columns = along.count();
        first = (float) (along.origin() - station.position);
        step = (float) along.step();
        tiles = new float[1 + (columns - 1) / LANES][rows * ROW];
        List<StationRays.Ray> rays = station.rays();
        for (int i = 1; i < rays.size(); i++) {
            fillBetween(rays.get(i - 1), rays.get(i));
        }
        firstRows = new int[tiles.length];
        lastRows = new int[tiles.length];
        for (int tile = 0; tile < tiles.length; tile++) {
            trimShadows(tile);
        }
    }

    private void fillBetween(StationRays.Ray one, StationRays.Ray other) {
        float[] a = one.path();
        float[] b = other.path();
        float last = first + (columns - 1) * step;
        for (int at = 0, end = Math.min(a.length, b.length); at < end; at += StationRays.FIELDS) {
            float from = a[at + StationRays.POSITION];
            float to = b[at + StationRays.POSITION];
            if ((from >= first || to >= first) && (from <= last || to <= last) && from != to) {
                fillRow(one, other, at);
            }
        }
    }

    /** Time is a parabola between two rays, with the curvature that their horizontal slownesses give. */
    private void fillRow(StationRays.Ray one, StationRays.Ray other, int at) {
        float[] a = one.path();
        float[] b = other.path();
        int row = station.firstRow + at / StationRays.FIELDS;
        float from = a[at + StationRays.POSITION];
        float gap = b[at + StationRays.POSITION] - from;
        float shadow = (float) (ImageTuning.SHADOW_GAP * station.usualGap(from, row));
        float lit = 2 - 2 * Math.abs(gap) / shadow;
        if (lit <= 0) {
            return;
        }
        lit = lit < 1 ? lit : 1;
        float start = a[at + StationRays.TIME];
        float rise = b[at + StationRays.TIME] - start;
        float bend = 0.5f * gap * (b[at + StationRays.SLOWNESS] - a[at + StationRays.SLOWNESS]);
        float firstSine = a[at + StationRays.SINE];
        float turn = b[at + StationRays.SINE] - firstSine;
        float launched = (float) one.slowness();
        float fanned = (float) (other.slowness() - one.slowness());
        float low = ((gap > 0 ? from : from + gap) - first) / step;
        int end = Math.min(columns - 1, (int) (low + Math.abs(gap) / step + 1e-3f));
        float perGap = 1 / gap;
        for (int column = Math.max(0, (int) (low + 0.999f)); column <= end; column++) {
            float u = (first + column * step - from) * perGap;
            float time = start + u * (rise - (1 - u) * bend);
            float[] tile = tiles[column / LANES];
            int cell = row * ROW + column % LANES;
            float known = tile[cell + KirchhoffKernel.TIME];
            if (known == 0 || time < known) {
                float sine = firstSine + u * turn;
                float steep = (FLAT - Math.abs(sine)) * (1 / (FLAT - STEEP));
                tile[cell + KirchhoffKernel.TIME] = time;
                tile[cell + KirchhoffKernel.SLOWNESS] = launched + u * fanned;
                tile[cell + KirchhoffKernel.SINE] = sine;
                tile[cell + KirchhoffKernel.WEIGHT] = steep >= 1 ? lit : steep > 0 ? lit * steep : 0;
            }
        }
    }

    /** Times are interpolated between rows, so a row next to one that no ray reached must have no weight either. */
    private void trimShadows(int index) {
        float[] tile = tiles[index];
        int firstLit = rows;
        int lastLit = -1;
        for (int row = 1; row < rows; row++) {
            int below = row + 1 < rows ? ROW : 0;
            float lit = 0;
            for (int cell = row * ROW; cell < row * ROW + LANES; cell++) {
                if (tile[cell - ROW + KirchhoffKernel.TIME] == 0 || tile[cell + below + KirchhoffKernel.TIME] == 0) {
                    tile[cell + KirchhoffKernel.WEIGHT] = 0;
                }
                lit += tile[cell + KirchhoffKernel.WEIGHT];
            }
            if (lit > 0) {
                firstLit = Math.min(firstLit, row - 1);
                lastLit = Math.min(row + 1, rows - 1);
            }
        }
        firstRows[index] = firstLit;
        lastRows[index] = lastLit;
    }
}
