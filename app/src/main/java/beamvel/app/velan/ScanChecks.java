package beamvel.app.velan;

import beamvel.config.Settings;
import beamvel.config.VelanKeys;
import beamvel.core.Axis;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.Warning;
import beamvel.seismic.Survey;
import java.util.List;
import java.util.stream.Stream;

/** Fits the range of a semblance scan to the data, and says when the data cannot support its picks. */
final class ScanChecks {
    /** With fewer traces, chance lines up noise as well as the reflections. */
    private static final int SOUND_FOLD = 6;
    /** Most of the picks lie within these shares of the usual velocity. */
    private static final double BELOW = 0.4;

    private static final double ABOVE = 3.5;

    private ScanChecks() {}

    /** The velocities that the settings give. If they give none, and the data are too slow for the usual ones, slower ones. */
    static Axis velocities(Survey survey, Settings settings) {
        Axis usual =
                new Axis(settings.get(VelanKeys.COUNT), settings.get(VelanKeys.FIRST), settings.get(VelanKeys.STEP));
        if (Stream.of(VelanKeys.FIRST, VelanKeys.STEP)
                        .anyMatch(key -> settings.given().containsKey(key.name()))
                || survey.line().fullFold() < SOUND_FOLD) {
            return usual;
        }
        double velocity = survey.usualVelocity();
        if (velocity >= usual.origin()) {
            return usual;
        }
        double step = Math.max(
                1,
                Math.rint(Numbers.roundDown(
                        (ABOVE - BELOW) * velocity / (VelanKeys.COUNT.fallback().orElseThrow() - 1) * 1.5)));
        return new Axis(usual.count(), step * Math.rint(BELOW * velocity / step), step);
    }

    static List<Warning> warnings(Survey survey, Axis scanned) {
        int fold = survey.line().fullFold();
        if (fold < SOUND_FOLD) {
            return List.of(new Warning(
                    "The fold is only " + fold + ", so the picks may well follow noise.",
                    "Give more traces, or make wider bins with headers.cdp=0 and geometry.cmp-spacing."));
        }
        double velocity = survey.usualVelocity();
        return velocity >= scanned.origin()
                ? List.of()
                : List.of(new Warning(
                        Text.format(
                                "The reflections line up best near %.0f m/s, below the scanned velocities.", velocity),
                        "Lower velan.first and velan.step."));
    }
}
