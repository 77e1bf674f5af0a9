package beamvel.app.land;

import beamvel.config.TextTable;
import beamvel.core.Numbers;
import beamvel.core.Station;
import beamvel.core.Text;
import beamvel.core.refraction.FirstBreaks;
import beamvel.seismic.HeaderField;
import beamvel.seismic.Survey;
import beamvel.seismic.TraceGeometry;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** First breaks as a table that users can edit. */
final class FirstBreaksFile {
    static final String NAME = "first-breaks.csv";

    /** Where the headers number no records or channels, they count the shots along the line and the traces of a shot. */
    private record Label(long record, long channel) {}

    private final Survey survey;
    private final Map<Label, FirstBreaks.Pick> traces = new LinkedHashMap<>();

    FirstBreaksFile(Survey survey) {
        this.survey = survey;
        if (!label(true, true) && !label(true, false)) {
            label(false, false);
        }
    }

    /** Returns whether every trace got a label of its own. */
    private boolean label(boolean byRecord, boolean byChannel) {
        traces.clear();
        int[][] shots = survey.shots();
        double[] positions =
                survey.receivers().stream().mapToDouble(Station::position).toArray();
        double[] indices = Numbers.tabulate(positions.length, i -> i);
        for (int shot = 0; shot < shots.length; shot++) {
            for (int j = 0; j < shots[shot].length; j++) {
                int trace = shots[shot][j];
                TraceGeometry place = survey.geometry(trace);
                int receiver = (int) Math.round(Numbers.interpolate(positions, indices, place.receiver()));
                traces.put(
                        new Label(
                                byRecord ? Math.round(survey.header(HeaderField.RECORD, trace)) : shot + 1,
                                byChannel ? Math.round(survey.header(HeaderField.CHANNEL, trace)) : j + 1),
                        new FirstBreaks.Pick(shot, receiver, Math.abs(place.receiver() - place.source()), 0, 0, 0));
            }
        }
        return traces.size() == survey.traceCount();
    }

    FirstBreaks read(Path file) {
        TextTable table = TextTable.read(file, "record", "channel", "time_s");
        double[] records = table.column("record");
        double[] channels = table.column("channel");
        double[] times = table.column("time_s");
        double[] weights = table.optionalColumn("weight").orElseGet(() -> Numbers.tabulate(times.length, i -> 1));
        double end = survey.line().time().last();
        Map<Label, FirstBreaks.Pick> picks = new LinkedHashMap<>();
        for (int row = 0; row < table.rows(); row++) {
            Label label = new Label(Math.round(records[row]), Math.round(channels[row]));
            FirstBreaks.Pick trace = traces.get(label);
            if (trace == null || records[row] % 1 != 0 || channels[row] % 1 != 0) {
                throw table.error(
                        row,
                        "the line has no live trace with record " + Text.number(records[row]) + " and channel "
                                + Text.number(channels[row]) + ".",
                        "Number them as in the " + NAME + " of a run, or delete the row.");
            }
            if (times[row] < 0 || times[row] > end) {
                throw table.error(
                        row,
                        "the time " + Text.number(times[row]) + " is not on the record, which ends at "
                                + Text.number(end) + " s.",
                        "Give seconds, or delete the row.");
            }
            if (weights[row] < 0 || weights[row] > 1) {
                throw table.error(row, "the weight is not between 0 and 1.", "Correct it; 0 leaves the pick out.");
            }
            if (picks.put(label, trace.with(times[row], weights[row])) != null) {
                throw table.error(row, "this trace has a pick already.", "Keep one of the two rows.");
            }
        }
        return FirstBreaks.of(List.copyOf(picks.values()));
    }

    String render(FirstBreaks picks) {
        Map<List<Integer>, FirstBreaks.Pick> byStations = new HashMap<>();
        picks.stream().forEach(pick -> byStations.put(List.of(pick.source(), pick.receiver()), pick));
        StringBuilder text = new StringBuilder("record,channel,time_s,weight\n");
        traces.forEach((label, trace) -> {
            FirstBreaks.Pick pick = byStations.get(List.of(trace.source(), trace.receiver()));
            if (pick != null) {
                text.append(label.record)
                        .append(',')
                        .append(label.channel)
                        .append(',')
                        .append(BigDecimal.valueOf(Math.round(1e5 * pick.time()), 5)
                                .toPlainString())
                        .append(',')
                        .append(BigDecimal.valueOf(Math.round(100 * pick.weight()), 2)
                                .toPlainString())
                        .append('\n');
            }
        });
        return text.toString();
    }
}
