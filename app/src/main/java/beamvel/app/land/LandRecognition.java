package beamvel.app.land;

import static beamvel.core.tuning.BeamTuning.USUAL_SLOWEST;

import beamvel.app.beam.BeamSettings;
import beamvel.config.BeamKeys;
import beamvel.config.LandKeys;
import beamvel.config.Settings;
import beamvel.core.BadInputException;
import beamvel.core.Numbers;
import beamvel.core.Station;
import beamvel.core.land.FirstLook;
import beamvel.core.land.LandSetup;
import beamvel.core.land.LandSteps;
import beamvel.core.refraction.ArrivalCurve;
import beamvel.core.refraction.FirstBreaks;
import beamvel.core.refraction.LandLine;
import beamvel.core.tomo.BeamChoice;
import beamvel.core.tuning.MarineTuning;
import beamvel.seismic.HeaderField;
import beamvel.seismic.Survey;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;

/** Tells whether a line needs the land processing, and sets it up. */
final class LandRecognition {
    /** With fewer shots, a station's delay cannot be told from the velocity under it. */
    private static final int LEAST_SHOTS = 3;

    private static final int LEAST_CHANNELS = 8;

    /** An arrival that begins later than this many periods before its ray is causal, or has crossed a slow layer. */
    private static final double ZERO_PHASE_ONSET = -0.15;

    /** The velocities that are searched begin at this share of the first arrivals'. */
    private static final double SLOWEST_SHARE = 0.65;

    /** One that begins after more periods than this is a reflection. */
    private static final double LATEST_ONSET = 3;

    /** Less relief, as a share of the longest offset, delays no trace by a noticeable part of a period. */
    private static final double LEAST_RELIEF = 0.002;

    private LandRecognition() {}

    static Optional<LandSetup> setUp(BeamSettings asked) {
        Survey survey = asked.survey();
        Settings settings = asked.settings();
        String mode = settings.get(LandKeys.PROCESSING);
        boolean demanded =
                mode.equals("on") || settings.find(LandKeys.FIRST_BREAKS).isPresent();
        if (mode.equals("off") || (!demanded && asked.choice() instanceof BeamChoice.GivenPicks)) {
            return Optional.empty();
        }
        if (!hasShots(survey)) {
            if (demanded) {
                throw new BadInputException(
                        "land processing needs at least " + LEAST_SHOTS + " shots of " + LEAST_CHANNELS
                                + " channels, with their positions, and this line has fewer.",
                        "Leave land.processing and land.first-breaks unset.");
            }
            return Optional.empty();
        }
        Elevations stations = Elevations.of(survey, settings.get(LandKeys.FLAT));
        LandLine land = LandLine.of(survey.line(), stations.sources(), stations.receivers());
        LandSteps steps = new LandSteps(
                settings.get(LandKeys.HUM),
                settings.get(LandKeys.POLARITY),
                settings.get(LandKeys.GROUND_ROLL),
                settings.get(LandKeys.WAVELET),
                settings.get(LandKeys.GAIN),
                settings.get(LandKeys.REFRACTION),
                settings.get(LandKeys.RESIDUAL));
        FirstBreaks given = settings.find(LandKeys.FIRST_BREAKS)
                .map(file -> new FirstBreaksFile(survey).read(file))
                .orElse(null);
        FirstLook look = FirstLook.at(survey, land.sources().size(), steps.hum());
        double uphole = upholeVelocity(survey);
        if (!demanded && !hasRelief(land) && uphole == 0 && !showsNearSurface(look)) {
            return Optional.empty();
        }
        return Optional.of(new LandSetup(
                land, look, steps, uphole, slowest(look, settings), asked.layered(), asked.measure(), given));
    }

    private static boolean hasShots(Survey survey) {
        return survey.line().positioned()
                && survey.line().count() > LEAST_CHANNELS
                && survey.sources().size() >= LEAST_SHOTS
                && survey.traceCount() >= LEAST_CHANNELS * survey.sources().size();
    }

    /** A streamer and its gun may be at two elevations, but each keeps its own. */
    private static boolean hasRelief(LandLine land) {
        DoubleSummaryStatistics heights =
                land.receivers().stream().mapToDouble(Station::elevation).summaryStatistics();
        return heights.getMax() - heights.getMin() > LEAST_RELIEF * land.longestOffset();
    }

    private static boolean showsNearSurface(FirstLook look) {
        ArrivalCurve curve = look.curve();
        if (curve == null || Math.abs(curve.refractorVelocity() / MarineTuning.NOMINAL_WATER - 1) < 0.06) {
            return false;
        }
        double onset = curve.intercept() / look.period();
        return onset > ZERO_PHASE_ONSET && onset < LATEST_ONSET;
    }

    private static double slowest(FirstLook look, Settings settings) {
        ArrivalCurve curve = look.curve();
        return settings.find(BeamKeys.SLOWEST)
                .orElse(curve == null ? USUAL_SLOWEST : SLOWEST_SHARE * curve.refractorVelocity());
    }

    /** 0 where the headers give no depths with uphole times. */
    private static double upholeVelocity(Survey survey) {
        double[] velocities = Arrays.stream(survey.shots())
                .mapToDouble(shot -> survey.header(HeaderField.SOURCE_DEPTH, shot[0])
                        / survey.header(HeaderField.UPHOLE_TIME, shot[0]))
                .filter(velocity -> velocity > 50 && velocity < 7000)
                .toArray();
        return velocities.length == 0 ? 0 : Numbers.median(velocities);
    }
}
