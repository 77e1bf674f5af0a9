package beamvel.app.marine;

import beamvel.core.Gather;
import beamvel.core.GatherSource;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.marine.MarineLine;
import beamvel.core.marine.SeaFloor;
import beamvel.core.work.Team;
import beamvel.seismic.HeaderField;
import beamvel.seismic.Survey;
import beamvel.seismic.TraceGeometry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads what a survey's headers say of the sea. */
public final class MarineHeaders {
    /** Tide and waves stay within these metres of the datum. */
    private static final double SEA_LEVEL = 5;

    /** No source or streamer is towed deeper, in metres. */
    private static final double DEEPEST_TOW = 60;

    private static final int MOST_HEADERS = 20_000;

    private MarineHeaders() {}

    /** The line, unless its stations stand on hills. */
    public static Optional<MarineLine> read(Survey survey, boolean certain) {
        int[] traces = IntStream.range(0, Math.min(MOST_HEADERS, survey.traceCount()))
                .map(i -> (int) ((long) i * survey.traceCount() / Math.min(MOST_HEADERS, survey.traceCount())))
                .toArray();
        double[] sources = values(traces, trace -> survey.header(HeaderField.SOURCE_ELEVATION, trace));
        double[] receivers = values(traces, trace -> survey.header(HeaderField.RECEIVER_ELEVATION, trace));
        SeaFloor stated = statedFloor(survey, traces);
        // Some write the depth of a streamer as a positive elevation, so with water depths only relief counts.
        boolean afloat = Numbers.quantile(sources, 0.95) - Numbers.quantile(sources, 0.05) < SEA_LEVEL
                && (stated != null
                        || (Math.max(Numbers.quantile(sources, 0.95), Numbers.quantile(receivers, 0.95)) < SEA_LEVEL
                                && Numbers.median(receivers) > -DEEPEST_TOW));
        if (!afloat && !certain) {
            return Optional.empty();
        }
        List<TraceGeometry> geometry =
                Arrays.stream(traces).mapToObj(survey::geometry).toList();
        double ahead = geometry.stream()
                        .filter(trace -> trace.receiver() > trace.source())
                        .count()
                / (double) traces.length;
        return Optional.of(new MarineLine(
                survey.line(),
                survey,
                nearestTraces(survey),
                Math.abs(ahead - 0.5) > 0.45,
                towDepth(geometry, TraceGeometry::sourceDepth),
                towDepth(geometry, TraceGeometry::receiverDepth),
                stated));
    }

    /** The first trace of each midpoint. The survey numbers its traces gather by gather. */
    static GatherSource nearestTraces(Survey survey) {
        Line line = survey.line();
        int[] firsts = new int[line.count()];
        for (int i = 1; i < firsts.length; i++) {
            firsts[i] = firsts[i - 1] + line.folds()[i - 1];
        }
        return i -> new Gather(
                line.time(), new double[] {line.positions()[i]}, new double[] {line.nearest()[i]}, new float[][] {
                    survey.samples(firsts[i])
                });
    }

    private static double[] values(int[] traces, IntToDoubleFunction value) {
        return Team.tabulate(traces.length, i -> value.applyAsDouble(traces[i]));
    }

    private static double towDepth(List<TraceGeometry> geometry, ToDoubleFunction<TraceGeometry> depth) {
        double usual = Numbers.median(geometry.stream().mapToDouble(depth).toArray());
        return usual > 0 && usual < DEEPEST_TOW ? usual : 0;
    }

    /** The median of the depths under the stations near each position, if most traces have one. */
    private static @Nullable SeaFloor statedFloor(Survey survey, int[] traces) {
        double bin = Math.max(1, 2 * survey.line().spacing());
        Map<Long, List<Double>> soundings = new TreeMap<>();
        int sounded = 0;
        for (int trace : traces) {
            TraceGeometry geometry = survey.geometry(trace);
            double underSource = sounding(survey, HeaderField.SOURCE_WATER_DEPTH, trace);
            double underReceiver = sounding(survey, HeaderField.RECEIVER_WATER_DEPTH, trace);
            if (underSource > 0) {
                soundings
                        .computeIfAbsent(Math.round(geometry.source() / bin), unused -> new ArrayList<>())
                        .add(underSource);
            }
            // The boat's one sounding is often copied to all its receivers.
            if (underReceiver > 0 && underReceiver != underSource) {
                soundings
                        .computeIfAbsent(Math.round(geometry.receiver() / bin), unused -> new ArrayList<>())
                        .add(underReceiver);
            }
            sounded += underSource > 0 || underReceiver > 0 ? 1 : 0;
        }
        return 2 * sounded <= traces.length
                ? null
                : new SeaFloor(
                        soundings.keySet().stream()
                                .mapToDouble(index -> index * bin)
                                .toArray(),
                        soundings.values().stream()
                                .mapToDouble(depths -> Numbers.median(depths.stream()
                                        .mapToDouble(Double::doubleValue)
                                        .toArray()))
                                .toArray());
    }

    /** No sea is 12 km deep. Such a value was written into the first two of the field's four bytes, as some programs do. */
    private static double sounding(Survey survey, HeaderField field, int trace) {
        double depth = survey.header(field, trace);
        return depth > 12_000 ? depth / 65_536 : depth;
    }
}
