package beamvel.app.dso;

import beamvel.config.DsoKeys;
import beamvel.config.Key;
import beamvel.config.Settings;
import beamvel.core.BadInputException;
import beamvel.core.Gather;
import beamvel.core.GatherSource;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.dso.ShotLayout;
import beamvel.seismic.Survey;
import beamvel.seismic.TraceGeometry;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The shots and traces that the settings choose, with their depths. */
final class ShotSelection {
    /** Fewer traces than this show no moveout. */
    private static final int LEAST_TRACES = 3;

    private ShotSelection() {}

    static List<ShotLayout> of(Survey survey, Settings settings) {
        requirePositions(survey);
        int[][] all = survey.shots();
        if (all.length < 2) {
            throw new BadInputException(
                    "the survey has one shot only, and DSO compares the images of neighbouring shots.",
                    "Give a line of two shots or more.");
        }
        double farthest = settings.findNumber(DsoKeys.MAX_OFFSET).orElse(Double.MAX_VALUE);
        int last = Math.min(all.length, settings.find(DsoKeys.LAST_SHOT).orElse(all.length));
        List<ShotLayout> shots = IntStream.iterate(
                        settings.get(DsoKeys.FIRST_SHOT), n -> n <= last, n -> n + settings.get(DsoKeys.SHOT_STEP))
                .mapToObj(n -> Arrays.stream(all[n - 1])
                        .filter(trace -> Math.abs(survey.geometry(trace).receiver()
                                        - survey.geometry(trace).source())
                                <= farthest)
                        .toArray())
                .filter(traces -> traces.length >= LEAST_TRACES)
                .map(traces -> layout(survey, traces, settings))
                .toList();
        if (shots.size() < 2) {
            throw new BadInputException(
                    Text.format(
                            "%s of the %d shots is selected and has %d traces or more, and DSO compares neighbouring shots.",
                            shots.isEmpty() ? "none" : "only one", all.length, LEAST_TRACES),
                    "Give shot gathers, and check dso.first-shot, dso.last-shot, dso.shot-step and dso.max-offset.");
        }
        if (IntStream.range(1, shots.size()).allMatch(s -> apart(shots.get(s - 1), shots.get(s)))) {
            throw new BadInputException(
                    "no two of the selected shots have midpoints in common, so their images cannot be compared.",
                    "Use shots less than half a spread apart: lower dso.shot-step, or raise dso.max-offset.");
        }
        return shots;
    }

    static void requirePositions(Survey survey) {
        if (!survey.line().positioned()) {
            throw new BadInputException(
                    "the file has no coordinates, and DSO must know where each shot was fired.",
                    "Give the metres between CDP numbers: --set geometry.cmp-spacing=12.5");
        }
    }

    private static boolean apart(ShotLayout one, ShotLayout next) {
        return next.source() + next.left() >= one.source() + one.right();
    }

    private static ShotLayout layout(Survey survey, int[] traces, Settings settings) {
        TraceGeometry first = survey.geometry(traces[0]);
        return new ShotLayout(
                first.source(),
                depth(first.sourceDepth(), "source", DsoKeys.SOURCE_DEPTH, settings),
                Numbers.tabulate(traces.length, j -> survey.geometry(traces[j]).receiver()),
                Numbers.tabulate(
                        traces.length,
                        j -> depth(
                                survey.geometry(traces[j]).receiverDepth(),
                                "receiver",
                                DsoKeys.RECEIVER_DEPTH,
                                settings)),
                traces);
    }

    private static double depth(double stated, String what, Key<Double> key, Settings settings) {
        double depth = settings.findNumber(key).orElse(stated);
        if (!(depth > 0 && depth <= 1000)) {
            throw new BadInputException(
                    Text.format(
                            "the headers put a %s at a depth of %s m, but it must lie 0 to 1000 m under the free surface, where the pressure is zero.",
                            what, Text.number(depth)),
                    "Give the depth in metres: --set " + key.name() + "=8");
        }
        return depth;
    }

    static GatherSource gathers(Survey survey, List<ShotLayout> shots) {
        return index -> {
            ShotLayout shot = shots.get(index);
            int count = shot.traces().length;
            return new Gather(
                    survey.line().time(),
                    Numbers.tabulate(count, j -> (shot.source() + shot.receivers()[j]) / 2),
                    Numbers.tabulate(count, j -> shot.offset(j) / 2),
                    Arrays.stream(shot.traces()).mapToObj(survey::samples).toArray(float[][]::new));
        };
    }
}
