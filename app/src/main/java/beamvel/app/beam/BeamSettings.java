package beamvel.app.beam;

import static beamvel.core.tuning.BeamTuning.USUAL_SLOWEST;

import beamvel.app.prior.PriorChecks;
import beamvel.config.BeamKeys;
import beamvel.config.Settings;
import beamvel.core.Axis;
import beamvel.core.BadInputException;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.model.Ground;
import beamvel.core.model.Trend;
import beamvel.core.model.VelocityModel;
import beamvel.core.signal.TraceStep;
import beamvel.core.tomo.BeamChoice;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.tomo.Measure;
import beamvel.core.tomo.Optimisation;
import beamvel.core.tomo.PriorInformation;
import beamvel.core.tomo.TomographyPlanner;
import beamvel.core.tuning.MarineTuning;
import beamvel.seismic.Survey;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * What the user asked of the tomography.
 *
 * @param layered whether velocity is confined to a function of depth
 */
public record BeamSettings(Survey survey, Settings settings, boolean layered, BeamChoice choice) {
    static BeamSettings of(BeamJob job, Survey survey, Settings settings) {
        if (settings.find(BeamKeys.START_FILE).isPresent() && givesTrend(settings)) {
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
        return new BeamSettings(survey, settings, job == BeamJob.BEAM1D, choice);
    }

    private static boolean givesTrend(Settings settings) {
        return settings.find(BeamKeys.START_VELOCITY).isPresent()
                || settings.find(BeamKeys.START_GRADIENT).isPresent();
    }

    public Measure measure() {
        return constant(Measure.class, settings.get(BeamKeys.MEASURE));
    }

    /** The tomography of traces that need these steps first, under flat ground. */
    public BeamTomography plan(List<TraceStep> preparation) {
        BeamTomography plain = TomographyPlanner.plan(
                survey.line(),
                survey,
                preparation,
                layered,
                settings.find(BeamKeys.SLOWEST).orElse(USUAL_SLOWEST),
                measure());
        return applyTo(
                plain.with(plain.beams(), plain.surface().under(Ground.levelWith(survey.receivers())), plain.direct()));
    }

    /** A planned tomography with the user's start, prior, water and optimiser. */
    public BeamTomography applyTo(BeamTomography plain) {
        Optional<Path> startFile = settings.find(BeamKeys.START_FILE);
        boolean trendGiven = givesTrend(settings);
        Function<Path, Grid> read = file -> onGrid(StartModels.read(file, survey, plain.ground()), plain);
        Optional<Grid> prior = settings.find(BeamKeys.PRIOR_FILE).map(read);
        PriorInformation known = new PriorInformation(
                trendGiven ? startTrend(settings, plain) : null,
                trendGiven ? null : startFile.map(read).or(() -> prior).orElse(null),
                settings.get(BeamKeys.HOLD_TREND),
                prior.map(whole -> PriorChecks.known(whole, settings.get(BeamKeys.PRIOR_FILE), survey))
                        .orElse(null),
                settings.get(BeamKeys.PRIOR_UNCERTAINTY) / 100,
                waterDepth(settings, plain),
                settings.find(BeamKeys.WATER_VELOCITY).orElse(MarineTuning.NOMINAL_WATER));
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
        if (2 * depth / settings.find(BeamKeys.WATER_VELOCITY).orElse(MarineTuning.NOMINAL_WATER)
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
