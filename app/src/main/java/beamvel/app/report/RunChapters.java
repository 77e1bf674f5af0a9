package beamvel.app.report;

import beamvel.config.JobFile;
import beamvel.config.Settings;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.Station;
import beamvel.core.Text;
import beamvel.messages.proto.Checkpoint;
import beamvel.messages.proto.JobRecord;
import beamvel.seismic.Point;
import beamvel.seismic.Survey;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The chapters that every job has: its progress, its input, its cost and its settings. */
final class RunChapters {
    private static final int MOST_POINTS = 2000;

    private static final int MOST_STATIONS = 400;
    private static final double MAP_ORIGIN = 10_000;
    private static final int CARD = 80;

    private RunChapters() {}

    static void addObjective(Page page, List<Checkpoint> history) {
        if (history.size() < 2) {
            return;
        }
        Figure figure = Figure.graph("Objective by iteration", "Iteration", "Objective");
        DoubleStream.Builder iterations = DoubleStream.builder();
        DoubleStream.Builder objectives = DoubleStream.builder();
        DoubleStream.Builder resumedAt = DoubleStream.builder();
        DoubleStream.Builder resumedWith = DoubleStream.builder();
        String stage = "";
        for (Checkpoint step : history) {
            if (step.getIteration() > 0 && !step.getPhase().equals(stage)) {
                stage = step.getPhase();
                figure.mark(step.getIteration() - 0.5, stage);
                iterations.add(Double.NaN);
                objectives.add(Double.NaN);
            }
            iterations.add(step.getIteration());
            objectives.add(step.getObjective());
            if (step.getResumed()) {
                resumedAt.add(step.getIteration());
                resumedWith.add(step.getObjective());
            }
        }
        double[] xs = iterations.build().toArray();
        double[] ys = objectives.build().toArray();
        figure.line("", xs, ys, Ink.BLUE).dots("", xs, ys, Ink.BLUE);
        double[] resumed = resumedAt.build().toArray();
        if (resumed.length > 0) {
            figure.dots(
                    "first step after a resumption",
                    resumed,
                    resumedWith.build().toArray(),
                    Ink.RED);
        }
        page.chapter("Objective")
                .text(
                        "The objective is redefined from stage to stage, and whenever a stage narrows its search, so a step up is no setback.")
                .row(figure);
    }

    /** The geometry with its map, and what was assumed in reading it. */
    static void addGeometry(Page page, Survey survey) {
        addGeometry(page, survey.line());
        Chapter chapter = page.chapter("Input");
        survey.match()
                .ifPresent(match -> chapter.text(Text.format(
                        "The geometry from outside the headers placed %d of %d traces.",
                        match.matched(), match.matched() + match.unmatched())));
        survey.assumptions().forEach(chapter::text);
        if (survey.frame().scale().isEmpty()) {
            return;
        }
        Figure map = map(survey);
        if (Stream.concat(survey.sources().stream(), survey.receivers().stream())
                .allMatch(station -> station.elevation() == 0 && station.depth() == 0)) {
            chapter.row(map);
            return;
        }
        Figure heights = Figure.alongLine("Stations", "Elevation (m)");
        addHeights(heights, "receivers", survey.receivers(), Ink.BLUE);
        addHeights(heights, "sources", survey.sources(), Ink.RED);
        chapter.row(map, heights);
    }

    /** In the input's own coordinates, less a round origin so that the labels are short. */
    private static Figure map(Survey survey) {
        List<Point> sources =
                thinned(survey.sources().size()).mapToObj(survey::sourceOnMap).toList();
        List<Point> receivers = thinned(survey.receivers().size())
                .mapToObj(survey::receiverOnMap)
                .toList();
        double east = MAP_ORIGIN
                * Math.floor(Math.abs(sources.get(0).east()) / MAP_ORIGIN)
                * Math.signum(sources.get(0).east());
        double north = MAP_ORIGIN
                * Math.floor(Math.abs(sources.get(0).north()) / MAP_ORIGIN)
                * Math.signum(sources.get(0).north());
        Figure figure = Figure.graph(
                "Map, in the input's coordinates",
                east == 0 ? "X" : Text.format("X less %.0f", east),
                north == 0 ? "Y" : Text.format("Y less %.0f", north));
        for (boolean shots : new boolean[] {false, true}) {
            List<Point> points = shots ? sources : receivers;
            figure.dots(
                    shots ? "sources" : "receivers",
                    points.stream().mapToDouble(point -> point.east() - east).toArray(),
                    points.stream().mapToDouble(point -> point.north() - north).toArray(),
                    shots ? Ink.RED : Ink.BLUE);
        }
        return figure;
    }

    private static void addHeights(Figure figure, String name, List<Station> stations, Ink ink) {
        List<Station> shown = thinned(stations.size()).mapToObj(stations::get).toList();
        figure.dots(
                name,
                shown.stream().mapToDouble(Station::position).toArray(),
                shown.stream()
                        .mapToDouble(station -> station.elevation() - station.depth())
                        .toArray(),
                ink);
    }

    private static IntStream thinned(int count) {
        int shown = Math.min(count, MOST_STATIONS);
        return IntStream.range(0, shown).map(i -> (int) ((long) i * count / shown));
    }

    static void addGeometry(Page page, Line line) {
        Chapter chapter = page.chapter("Input")
                .text(Text.format(
                        "%d midpoint%s, with a fold of %d and offsets from %.0f to %.0f m. %d samples at %s ms.",
                        line.count(),
                        line.count() == 1 ? "" : Text.format("s %.1f m apart", line.spacing()),
                        line.fullFold(),
                        2 * line.nearHalfOffset(),
                        2 * line.farHalfOffset(),
                        line.time().count(),
                        Text.number(1e3 * line.time().step())));
        if (line.count() < VelocityChapters.LEAST_COLUMNS) {
            return;
        }
        Columns shown = Columns.across(line.positions(), MOST_POINTS);
        int[] at = shown.sources();
        double[] xs = Figure.values(shown.along());
        double[] folds = Numbers.tabulate(at.length, i -> at[i] < 0 ? 0 : line.folds()[at[i]]);
        chapter.row(
                Figure.alongLine("Fold", "Traces")
                        .yRange(0, 1.08 * Numbers.maxAbs(folds))
                        .line("", xs, folds, Ink.BLUE),
                Figure.alongLine("Offsets", "Offset (m)")
                        .line(
                                "farthest",
                                xs,
                                Numbers.tabulate(at.length, i -> at[i] < 0 ? Double.NaN : 2 * line.farthest()[at[i]]),
                                Ink.BLUE)
                        .line(
                                "nearest",
                                xs,
                                Numbers.tabulate(at.length, i -> at[i] < 0 ? Double.NaN : 2 * line.nearest()[at[i]]),
                                Ink.ORANGE));
    }

    static void addFiles(Page page, JobRecord job) {
        page.chapter("Input")
                .table(
                        List.of("File", "Bytes"),
                        job.getInputsList().stream()
                                .map(input -> List.of(input.getPath(), Text.format("%,d", input.getSize())))
                                .toList());
    }

    static void addTextHeader(Page page, String text) {
        StringBuilder cards = new StringBuilder();
        for (int at = 0; at < text.length(); at += CARD) {
            cards.append(text.substring(at, Math.min(text.length(), at + CARD)).stripTrailing())
                    .append('\n');
        }
        page.chapter("Input").add(new Chapter.Listing("SEG-Y text header", cards.toString()));
    }

    static void addSettings(Page page, Settings settings, Map<String, String> derived) {
        List<List<String>> rows = new ArrayList<>();
        settings.given().forEach((key, value) -> rows.add(List.of(key, value, "given")));
        derived.forEach((key, value) -> rows.add(List.of(key, value, "derived")));
        page.chapter("Settings")
                .table(List.of("Setting", "Value", "Source"), rows)
                .add(new Chapter.Listing("Every key, as in job.conf", JobFile.render(settings, derived)));
    }
}
