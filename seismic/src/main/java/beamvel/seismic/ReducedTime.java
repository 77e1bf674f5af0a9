package beamvel.seismic;

import static beamvel.core.tuning.InputTuning.NO_WORSE;

import beamvel.core.Text;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds the velocity by which a refraction section's times were reduced: t less offset / v. */
final class ReducedTime {
    private static final Pattern STATED = Pattern.compile(
            "(?:REDUC(?:TION|ED|ING)|\\bV_?RED|\\bRED\\.? ?VEL)([^\\d\\n]{0,40})(\\d{1,5}(?:\\.\\d{1,4})?) ?(KM/S|M/S|FT/S)?");
    private static final Pattern MENTIONED = Pattern.compile("REDUCED (TRAVEL ?)?TIME|REDUC(TION|ING) VEL");
    private static final double SLOWEST = 1000;
    private static final double FASTEST = 15_000;

    private ReducedTime() {}

    /** The seconds for each metre of offset that must be added to the times; 0 for none. */
    static double slowness(Reading reading, Supplier<List<List<Waveform>>> probe) {
        OptionalDouble given = reading.options().timing().reduction();
        if (given.isPresent()) {
            return given.getAsDouble() == 0 ? 0 : 1 / given.getAsDouble();
        }
        String text = reading.text();
        OptionalDouble stated = STATED.matcher(text)
                .results()
                .mapToDouble(ReducedTime::velocity)
                .filter(velocity -> velocity >= SLOWEST && velocity <= FASTEST)
                .findFirst();
        String cure = "If that is wrong, give it in m/s with input.reduction-velocity; 0 means none.";
        if (stated.isEmpty()) {
            if (MENTIONED.matcher(text).find() && !STATED.matcher(text).find()) {
                reading.warn(
                        "The text header speaks of reduced time but gives no velocity, so the times are taken as they are.",
                        "Give it in m/s with input.reduction-velocity; 0 means none.");
            }
            return 0;
        }
        double velocity = stated.getAsDouble();
        List<List<Waveform>> gathers = probe.get();
        List<List<Waveform>> restored = gathers.stream()
                .map(gather -> gather.stream()
                        .map(trace -> trace.later(trace.offset() / velocity))
                        .toList())
                .toList();
        double interval = reading.files().interval();
        boolean reduced = Coherence.of(restored, interval).score()
                >= NO_WORSE * Coherence.of(gathers, interval).score();
        reading.warn(
                Text.format(
                        "The text header gives a reduction velocity of %.0f m/s. %s",
                        velocity,
                        reduced
                                ? "The reduction is undone."
                                : "It is ignored, as the reflections line up better without."),
                cure);
        return reduced ? 1 / velocity : 0;
    }

    /** 0 if the number is no velocity, as after "noise reduction". */
    private static double velocity(MatchResult found) {
        double number = Double.parseDouble(found.group(2));
        String unit = Objects.requireNonNullElse(found.group(3), "");
        if (unit.isEmpty() && !found.group().contains("VEL") && !found.group().startsWith("V")) {
            return 0;
        }
        return unit.equals("FT/S") ? number * MapScale.FOOT : number < SLOWEST / 10 ? 1000 * number : number;
    }
}
