package beamvel.app.output;

import beamvel.app.job.RunView;
import beamvel.core.Axis;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.seismic.MapScale;
import beamvel.seismic.Survey;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** Writes RMS velocity in two-way time, as a table and as parameters for {@code sunmo}. */
public final class RmsFiles {
    private static final int LEAST_TIMES = 100;
    private static final String TABLE = "vrms.csv";
    private static final String PARAMETERS = "vrms.par";

    private RmsFiles() {}

    /** The times at which velocities are written. */
    public static Axis times(Line line) {
        return Axis.covering(
                0, line.time().last(), Numbers.roundDown(line.time().last() / LEAST_TIMES));
    }

    /**
     * Returns the names of the files.
     *
     * @param velocities for the index of a midpoint, the velocity at each of {@link #times}
     */
    public static List<String> write(RunView<?> run, IntFunction<double[]> velocities) {
        run.folder()
                .write(
                        TABLE,
                        table -> run.folder()
                                .write(PARAMETERS, parameters -> write(run.survey(), velocities, table, parameters)));
        return List.of(TABLE, PARAMETERS);
    }

    /** Both files at once and a midpoint at a time, so that each function is computed once and none is kept. */
    private static void write(
            Survey survey, IntFunction<double[]> velocities, OutputStream table, OutputStream parameters)
            throws IOException {
        Line line = survey.line();
        Axis axis = times(line);
        String[] times = new String[axis.count()];
        Arrays.setAll(times, k -> Text.number(axis.at(k)));
        String tnmo = "\ntnmo=" + String.join(",", times) + "\nvnmo=";
        // sunmo divides the offset field by the velocity, so both must have the same unit.
        double unit = survey.inFeet() ? MapScale.FOOT : 1;
        StringBuilder rows = new StringBuilder("cdp,x_m,time_s,vrms_m_s\n");
        StringBuilder functions = new StringBuilder();
        for (int i = 0; i < line.count(); i++) {
            functions.append(i == 0 ? "cdp=" : ",").append(line.cdps()[i]);
        }
        for (int i = 0; i < line.count(); i++) {
            double[] values = velocities.apply(i);
            String place =
                    BigDecimal.valueOf(Math.round(100 * line.positions()[i]), 2).toPlainString();
            functions.append(tnmo);
            for (int k = 0; k < times.length; k++) {
                rows.append(line.cdps()[i])
                        .append(',')
                        .append(place)
                        .append(',')
                        .append(times[k])
                        .append(',');
                appendTenths(rows, values[k]).append('\n');
                appendTenths(functions.append(k == 0 ? "" : ","), values[k] / unit);
            }
            drain(rows, table);
            drain(functions, parameters);
        }
        parameters.write('\n');
    }

    private static StringBuilder appendTenths(StringBuilder text, double velocity) {
        long tenths = Math.round(10 * velocity);
        return text.append(tenths / 10).append('.').append(tenths % 10);
    }

    private static void drain(StringBuilder text, OutputStream out) throws IOException {
        out.write(text.toString().getBytes(StandardCharsets.US_ASCII));
        text.setLength(0);
    }
}
