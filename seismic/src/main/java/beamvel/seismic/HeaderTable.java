package beamvel.seismic;

import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.Warning;
import beamvel.core.work.Batched;
import beamvel.core.work.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;

/** The trace headers of a line, by column. A field that never changes takes no memory. */
@SuppressWarnings("EnumOrdinal") // The columns are looked up for every trace.
final class HeaderTable {
    private static final HeaderField[] FIELDS = HeaderField.values();

    private static final int FINEST = 1000;

    /** The headers that one thread reads at a time. */
    private static final int TRACES_PER_SCAN = 2048;

    private final int count;
    private final int[] firsts = new int[FIELDS.length];
    /** Empty while a column is constant. */
    private final int[][] columns = new int[FIELDS.length][0];

    private int filled;

    HeaderTable(List<? extends TraceFile> files, Map<HeaderField, Integer> positions) {
        count = files.stream().mapToInt(TraceFile::traces).sum();
        List<Supplier<HeaderTable>> scans = new ArrayList<>();
        for (TraceFile file : files) {
            for (int first = 0; first < file.traces(); first += TRACES_PER_SCAN) {
                Span traces = new Span(first, Math.min(TRACES_PER_SCAN, file.traces() - first));
                scans.add(() -> {
                    HeaderTable part = new HeaderTable(traces.count());
                    file.forEachHeader(positions, traces, part::append);
                    return part;
                });
            }
        }
        IntFunction<HeaderTable> parts =
                new Batched<>(scans.size(), i -> scans.get(i).get());
        for (int i = 0; i < scans.size(); i++) {
            append(parts.apply(i));
        }
    }

    private HeaderTable(int count) {
        this.count = count;
    }

    private void append(int[] header) {
        for (int f = 0; f < header.length; f++) {
            int value = header[f];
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

    private void append(HeaderTable part) {
        for (int f = 0; f < columns.length; f++) {
            if (filled == 0) {
                firsts[f] = part.firsts[f];
            }
            if (columns[f].length == 0 && (part.columns[f].length > 0 || part.firsts[f] != firsts[f])) {
                columns[f] = new int[count];
                Arrays.fill(columns[f], 0, filled, firsts[f]);
            }
            if (part.columns[f].length > 0) {
                System.arraycopy(part.columns[f], 0, columns[f], filled, part.count);
            } else if (columns[f].length > 0) {
                Arrays.fill(columns[f], filled, filled + part.count, part.firsts[f]);
            }
        }
        filled += part.count;
    }

    /** Replaces a field in every trace. The new values may depend on the old ones of the same trace. */
    void set(HeaderField field, IntUnaryOperator value) {
        int first = value.applyAsInt(0);
        int[] column = new int[0];
        for (int trace = 1; trace < count; trace++) {
            int next = value.applyAsInt(trace);
            if (next != first && column.length == 0) {
                column = new int[count];
                Arrays.fill(column, 0, trace, first);
            }
            if (column.length > 0) {
                column[trace] = next;
            }
        }
        firsts[field.ordinal()] = first;
        columns[field.ordinal()] = column;
    }

    /** Replaces fields that share a scalar, and the scalar: the coarsest that keeps the values' digits. */
    void setScaled(HeaderField scalar, Map<HeaderField, IntToDoubleFunction> values) {
        int needed = 1;
        double largest = 0;
        for (IntToDoubleFunction value : values.values()) {
            for (int trace = 0; trace < count; trace++) {
                double given = value.applyAsDouble(trace);
                double next = Double.isNaN(given) ? 0 : given;
                needed = Math.max(needed, stepsFor(next));
                largest = Math.max(largest, Math.abs(next));
            }
        }
        int steps = fitting(needed, largest);
        // One field's new values may depend on another's old ones, so none is replaced before all are made.
        HeaderTable made = new HeaderTable(count);
        values.forEach((field, value) -> made.set(field, trace -> (int) Math.rint(steps * value.applyAsDouble(trace))));
        for (HeaderField field : values.keySet()) {
            firsts[field.ordinal()] = made.firsts[field.ordinal()];
            columns[field.ordinal()] = made.columns[field.ordinal()];
        }
        set(scalar, trace -> -steps);
    }

    /** Into how many steps, 10 to 1000, a unit must be divided to keep the values' digits; fewer if they would not fit. */
    static int stepsFor(double... values) {
        int steps = 10;
        for (double value : values) {
            while (steps < FINEST && Math.abs(value * steps - Math.rint(value * steps)) > 1e-4) {
                steps *= 10;
            }
        }
        return fitting(steps, Numbers.maxAbs(values));
    }

    private static int fitting(int wanted, double largest) {
        int steps = wanted;
        while (steps > 1 && largest * steps > Integer.MAX_VALUE) {
            steps /= 10;
        }
        return steps;
    }

    int count() {
        return count;
    }

    int get(HeaderField field, int trace) {
        int[] column = columns[field.ordinal()];
        return column.length == 0 ? firsts[field.ordinal()] : column[trace];
    }

    /** A field as it is now, whatever is later set. */
    IntUnaryOperator snapshot(HeaderField field) {
        int first = firsts[field.ordinal()];
        int[] column = columns[field.ordinal()];
        return trace -> column.length == 0 ? first : column[trace];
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

    boolean varies(HeaderField field) {
        return columns[field.ordinal()].length > 0;
    }

    /** Every field under the elevation scalar, in the file's unit and times a factor, for {@link #setScaled}. */
    Map<HeaderField, IntToDoubleFunction> heights(double factor) {
        Map<HeaderField, IntToDoubleFunction> heights = new EnumMap<>(HeaderField.class);
        HeaderField.HEIGHTS.forEach(field -> heights.put(field, trace -> factor * height(field, trace)));
        return heights;
    }

    /** Every field under the time scalar, in milliseconds, for {@link #setScaled}. */
    Map<HeaderField, IntToDoubleFunction> times() {
        Map<HeaderField, IntToDoubleFunction> times = new EnumMap<>(HeaderField.class);
        HeaderField.TIMES.forEach(field -> times.put(field, trace -> 1e3 * seconds(field, trace)));
        return times;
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

    static double scaled(int value, int scalar) {
        return !isScalar(scalar) ? value : scalar > 0 ? (double) value * scalar : value / (double) -scalar;
    }

    private static boolean isScalar(int scalar) {
        int size = Math.abs(scalar);
        return size == 10 || size == 100 || size == 1000 || size == 10000;
    }
}
