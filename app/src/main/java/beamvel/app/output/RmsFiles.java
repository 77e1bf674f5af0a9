package beamvel.app.output;

import beamvel.app.job.RunView;
import beamvel.core.Axis;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.work.Batched;
import beamvel.seismic.StoredSorting;
import beamvel.seismic.Survey;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Writes RMS velocity in two-way time, as a table and as parameters for {@code sunmo}. */
public final class RmsFiles {
    private static final int LEAST_TIMES = 100;
    private static final String TABLE = "vrms.csv";
    private static final String PARAMETERS = "vrms.par";

    /** For sushw, where the input's own CDP and offset fields would mislead sunmo. */
    private static final String HEADERS = "vrms-cdp-offset.bin";

    private RmsFiles() {}

    /** The times at which velocities are written. */
    public static Axis times(Line line) {
        return Axis.covering(
                0, line.time().last(), Numbers.roundDown(line.time().last() / LEAST_TIMES));
    }

    /**
     * Returns the names of the files.
     *
     * @param velocities for the index of a midpoint, the velocity at each of {@link #times}; called on several threads
     */
    public static List<String> write(RunView<?> run, IntFunction<double[]> velocities) {
        StoredSorting sorting = run.survey().storedSorting();
        run.folder()
                .write(
                        TABLE,
                        table -> run.folder()
                                .write(
                                        PARAMETERS,
                                        parameters -> write(run.survey(), sorting, velocities, table, parameters)));
        if (sorting.usable()) {
            return List.of(TABLE, PARAMETERS);
        }
        run.folder().write(HEADERS, sorting::write);
        return List.of(TABLE, PARAMETERS, HEADERS);
    }

    /** One midpoint's part of each file. */
    private record Lines(byte[] table, byte[] parameters) {}

    /** Both files at once, so that each function is computed once and none is kept. */
    private static void write(
            Survey survey,
            StoredSorting sorting,
            IntFunction<double[]> velocities,
            OutputStream table,
            OutputStream parameters)
            throws IOException {
        Line line = survey.line();
        // sunmo divides the offset field by the velocity, so both must have the same unit.
        double unit = sorting.offsetUnit();
        long shift = sorting.cdpShift();
        Axis axis = times(line);
        String[] times = new String[axis.count()];
        Arrays.setAll(times, k -> Text.number(axis.at(k)));
        table.write(ascii("cdp,x_m,time_s,vrms_m_s\n"));
        parameters.write(ascii(Arrays.stream(line.cdps())
                .mapToObj(cdp -> Long.toString(cdp - shift))
                .collect(Collectors.joining(",", "cdp=", ""))));
        byte[] tnmo = ascii("\ntnmo=" + String.join(",", times) + "\nvnmo=");
        Batched<Lines> midpoints = new Batched<>(line.count(), i -> linesOf(line, unit, i, times, velocities.apply(i)));
        for (int i = 0; i < line.count(); i++) {
            Lines lines = midpoints.apply(i);
            table.write(lines.table());
            parameters.write(tnmo);
            parameters.write(lines.parameters());
        }
        parameters.write('\n');
    }

    private static Lines linesOf(Line line, double unit, int midpoint, String[] times, double[] velocities) {
        String place = BigDecimal.valueOf(Math.round(100 * line.positions()[midpoint]), 2)
                .toPlainString();
        String start = line.cdps()[midpoint] + "," + place + ",";
        StringBuilder rows = new StringBuilder();
        StringBuilder function = new StringBuilder();
        for (int k = 0; k < times.length; k++) {
            appendTenths(rows.append(start).append(times[k]).append(','), velocities[k])
                    .append('\n');
            appendTenths(function.append(k == 0 ? "" : ","), velocities[k] / unit);
        }
        return new Lines(ascii(rows.toString()), ascii(function.toString()));
    }

    private static StringBuilder appendTenths(StringBuilder text, double velocity) {
        long tenths = Math.round(10 * velocity);
        return text.append(tenths / 10).append('.').append(tenths % 10);
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
