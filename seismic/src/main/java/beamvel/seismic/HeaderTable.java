package beamvel.seismic;

import beamvel.core.Text;
import beamvel.core.Warning;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The trace headers of a line, by column. A field that never changes takes no memory. */
@SuppressWarnings("EnumOrdinal") // The columns are looked up for every trace.
final class HeaderTable {
    private static final HeaderField[] FIELDS = HeaderField.values();

    private final int count;
    private final int[] firsts = new int[FIELDS.length];
    /** Empty while a column is constant. */
    private final int[][] columns = new int[FIELDS.length][0];

    private int filled;

    HeaderTable(List<SeismicFile> files, Map<HeaderField, Integer> positions) {
        count = files.stream().mapToInt(file -> file.layout().traces()).sum();
        for (SeismicFile file : files) {
            int[] at = new int[FIELDS.length];
            Arrays.setAll(at, f -> positions.getOrDefault(FIELDS[f], FIELDS[f].positionIn(file.layout())) - 1);
            boolean big = file.layout().order().equals(ByteOrder.BIG_ENDIAN);
            file.forEachHeader(header -> append(header, at, big));
        }
    }

    private void append(byte[] header, int[] at, boolean big) {
        for (int f = 0; f < at.length; f++) {
            int value = at[f] < 0 ? 0 : integer(header, at[f], FIELDS[f].bytes(), big);
            if (filled == 0) {
                firsts[f] = value;
            } else if (columns[f].length > 0) {
                columns[f][filled] = value;
            } else if (value != firsts[f]) {
                columns[f] = new int[count];
                Arrays.fill(columns[f], 0, filled, firsts[f]);
                columns[f][filled] = value;
            }
        }
        filled++;
    }

    private static int integer(byte[] header, int at, int bytes, boolean big) {
        int value = header[big ? at : at + bytes - 1];
        for (int i = 1; i < bytes; i++) {
            value = value << 8 | (header[big ? at + i : at + bytes - 1 - i] & 0xff);
        }
        return value;
    }

    int count() {
        return count;
    }

    int get(HeaderField field, int trace) {
        int[] column = columns[field.ordinal()];
        return column.length == 0 ? firsts[field.ordinal()] : column[trace];
    }

    /** Whether any of the traces has a value other than 0. */
    boolean has(HeaderField field, int[] traces) {
        return get(field, traces[0]) != 0 || varies(field, traces);
    }

    boolean varies(HeaderField field, int[] traces) {
        int[] column = columns[field.ordinal()];
        for (int i = 1; column.length > 0 && i < traces.length; i++) {
            if (column[traces[i]] != column[traces[0]]) {
                return true;
            }
        }
        return false;
    }

    /** A coordinate pair with its scalar, in the file's unit. */
    Point point(HeaderField x, HeaderField y, int trace) {
        int scalar = get(HeaderField.COORDINATE_SCALAR, trace);
        return new Point(scaled(get(x, trace), scalar), scaled(get(y, trace), scalar));
    }

    /** The step to which a trace's coordinates are rounded, in the file's unit. */
    double resolution(int trace) {
        return scaled(1, get(HeaderField.COORDINATE_SCALAR, trace));
    }

    /** An elevation or a depth with its scalar, in the file's unit. */
    double height(HeaderField field, int trace) {
        return scaled(get(field, trace), get(HeaderField.ELEVATION_SCALAR, trace));
    }

    double seconds(HeaderField field, int trace) {
        return scaled(get(field, trace), get(HeaderField.TIME_SCALAR, trace)) / 1e3;
    }

    /** The warning for a scalar field that holds anything but a power of ten. */
    Optional<Warning> invalidScalar(HeaderField field, String name, int[] traces) {
        for (int trace : traces) {
            int scalar = get(field, trace);
            if (Math.abs(scalar) > 1 && !isScalar(scalar)) {
                return Optional.of(new Warning(
                        Text.format("The %s scalar %d is not a power of ten, so it is taken as 1.", name, scalar),
                        Text.format("If it is stored elsewhere, name the byte with headers.%s-scalar.", name)));
            }
        }
        return Optional.empty();
    }

    private static double scaled(int value, int scalar) {
        return !isScalar(scalar) ? value : scalar > 0 ? (double) value * scalar : value / (double) -scalar;
    }

    private static boolean isScalar(int scalar) {
        int size = Math.abs(scalar);
        return size == 10 || size == 100 || size == 1000 || size == 10000;
    }
}
