package beamvel.app.beam;

import beamvel.config.BeamKeys;
import beamvel.config.Settings;
import beamvel.core.Axis;
import beamvel.core.BadInputException;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.model.Trend;
import beamvel.core.model.VelocityModel;
import beamvel.core.tomo.BeamChoice;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.tomo.Measure;
import beamvel.core.tomo.Optimisation;
import beamvel.core.tomo.PriorInformation;
import beamvel.core.tomo.TomographyPlanner;
import beamvel.seismic.Survey;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Applies the user's settings to a planned tomography. */
final class BeamSettings {
    private BeamSettings() {}

    static BeamTomography plan(BeamJob job, Survey survey, Settings settings) {
        Optional<Path> startFile = settings.find(BeamKeys.START_FILE);
        boolean trendGiven = settings.find(BeamKeys.START_VELOCITY).isPresent()
                || settings.find(BeamKeys.START_GRADIENT).isPresent();
        if (startFile.isPresent() && trendGiven) {
            throw new BadInputException(
                    "start.file and start.velocity or start.gradient both give a start.", "Keep one of them.");
        }
        if (settings.find(BeamKeys.PICKS_FILE).isPresent() && job != BeamJob.PICKS) {
            throw new BadInputException("picks.file is given, but this method uses no picks.", "Add --method picks.");
        }
        BeamChoice choice = job != BeamJob.PICKS
                ? new BeamChoice.AllBeams()
                : settings.find(BeamKeys.PICKS_FILE)
                        .<BeamChoice>map(file -> new BeamChoice.GivenPicks(PicksFile.read(file, survey.line())))
                        .orElseGet(BeamChoice.AutomaticPicks::new);
        BeamTomography plain = TomographyPlanner.plan(
                survey.line(),
                survey,
                job == BeamJob.BEAM1D,
                settings.get(BeamKeys.SLOWEST),
                constant(Measure.class, settings.get(BeamKeys.MEASURE)));
        Function<Path, Grid> read = file -> onGrid(StartModels.read(file, survey), plain);
        Optional<Grid> prior = settings.find(BeamKeys.PRIOR_FILE).map(read);
        PriorInformation known = new PriorInformation(
                trendGiven ? startTrend(settings, plain) : null,
                trendGiven ? null : startFile.map(read).or(() -> prior).orElse(null),
                settings.get(BeamKeys.HOLD_TREND),
                prior.orElse(null),
                settings.get(BeamKeys.PRIOR_UNCERTAINTY) / 100,
                waterDepth(settings, plain),
                settings.get(BeamKeys.WATER_VELOCITY));
        return plain.with(
                known,
                new Optimisation(
                        settings.get(BeamKeys.OPTIMISER).equals("gauss-newton"),
                        constant(Optimisation.Curvature.class, settings.get(BeamKeys.CURVATURE)),
                        settings.get(BeamKeys.LINE_SEARCH).equals("linearised")),
                choice);
    }

    private static Trend startTrend(Settings settings, BeamTomography plain) {
        return new Trend(
                settings.find(BeamKeys.START_VELOCITY).orElse(plain.rough().surface()),
                settings.find(BeamKeys.START_GRADIENT).orElse(plain.rough().gradient()),
                0);
    }

    private static double waterDepth(Settings settings, BeamTomography plain) {
        double depth = settings.get(BeamKeys.WATER_DEPTH);
        if (2 * depth / settings.get(BeamKeys.WATER_VELOCITY)
                >= plain.line().time().last()) {
            throw new BadInputException(
                    Text.format(
                            "water.depth is %.0f m, but the record ends before the sea floor would reflect.", depth),
                    "Give the depth in metres.");
        }
        return depth;
    }

    /** Log velocity on the tomography's grid. A layered model takes the middle of the line. */
    private static Grid onGrid(VelocityModel model, BeamTomography plain) {
        double middle = plain.line().positions()[plain.line().count() / 2];
        Axis down = plain.down();
        return new Grid(
                plain.along(),
                down,
                Numbers.concatenate(IntStream.range(0, plain.along().count())
                        .mapToObj(i -> {
                            double[] column = model.columnAt(
                                    plain.layered() ? middle : plain.along().at(i));
                            return Numbers.tabulate(
                                    down.count(),
                                    k -> StrictMath.log(Numbers.interpolate(
                                            column, model.depth().indexOf(down.at(k)))));
                        })
                        .toList()));
    }

    private static <E extends Enum<E>> E constant(Class<E> type, String word) {
        return Enum.valueOf(type, word.toUpperCase(Locale.ROOT));
    }
}
