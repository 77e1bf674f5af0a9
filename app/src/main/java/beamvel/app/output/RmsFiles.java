package beamvel.app.output;

import beamvel.app.job.RunView;
import beamvel.core.Axis;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.Text;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes RMS velocity in two-way time, as a table and as parameters for {@code sunmo}. */
public final class RmsFiles {
    private static final int LEAST_TIMES = 100;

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
        Line line = run.survey().line();
        Axis axis = times(line);
        List<String> times = IntStream.range(0, axis.count())
                .mapToObj(k -> Text.number(axis.at(k)))
                .toList();
        StringBuilder table = new StringBuilder("cdp,x_m,time_s,vrms_m_s\n");
        StringBuilder parameters = new StringBuilder(
                Arrays.stream(line.cdps()).mapToObj(Integer::toString).collect(Collectors.joining(",", "cdp=", "\n")));
        for (int i = 0; i < line.count(); i++) {
            List<String> values = Arrays.stream(velocities.apply(i))
                    .mapToObj(value -> Double.toString(Math.round(10 * value) / 10.0))
                    .toList();
            String place = Text.format("%d,%.2f,", line.cdps()[i], line.positions()[i]);
            for (int k = 0; k < times.size(); k++) {
                table.append(place)
                        .append(times.get(k))
                        .append(',')
                        .append(values.get(k))
                        .append('\n');
            }
            parameters
                    .append("tnmo=")
                    .append(String.join(",", times))
                    .append("\nvnmo=")
                    .append(String.join(",", values))
                    .append('\n');
        }
        run.folder().writeText("vrms.csv", table);
        run.folder().writeText("vrms.par", parameters);
        return List.of("vrms.csv", "vrms.par");
    }
}
