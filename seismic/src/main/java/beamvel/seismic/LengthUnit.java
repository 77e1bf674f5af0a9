package beamvel.seismic;

import beamvel.core.Numbers;
import beamvel.core.Text;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** Decides whether the headers' lengths are metres or feet. */
final class LengthUnit {
    private static final Pattern FEET = Pattern.compile("(?<![A-Z])(FEET|FOOT|FT)(?![A-Z])");
    private static final Pattern METRES =
            Pattern.compile("(?<![A-Z])(MET(ER|RE)S?|METRIC)(?![A-Z])|[\\d=:] ?M(?![A-Z])");
    /** Group intervals that are laid out in feet, as parts of a mile or as round metres, and never in metres. */
    private static final double[] FOOT_INTERVALS = {41, 82, 82.5, 110, 164, 165, 220, 330, 440};

    private static final int PROBED = 200;

    private LengthUnit() {}

    static boolean isFeet(Reading reading, int[] live) {
        Optional<Boolean> given = reading.options().geometry().feet();
        if (given.isPresent()) {
            return given.get();
        }
        Optional<Boolean> stated = reading.files().statesFeet();
        String text = reading.text();
        boolean textFeet = FEET.matcher(text).find();
        boolean textMetres = METRES.matcher(text).find();
        if (stated.isPresent()) {
            if (!stated.get() && textFeet && !textMetres) {
                reading.warn(
                        "The binary header says metres, which is believed, but the text header speaks of feet.",
                        "Say which is right: --set input.units=m or ft");
            }
            return stated.get();
        }
        if (textFeet) {
            reading.warn(
                    "The binary header states no unit. The text header speaks of "
                            + (textMetres ? "both feet and metres; metres are assumed." : "feet, so feet are assumed."),
                    "Say which is right: --set input.units=ft or m");
            return !textMetres;
        }
        if (reading.options()
                .geometry()
                .external()
                .flatMap(ExternalGeometry::feet)
                .isEmpty()) {
            reading.assume(
                    "No header field states a unit, so lengths are taken as metres; input.units=ft changes that.");
            if (!textMetres) {
                warnOfFootIntervals(reading, live);
            }
        }
        return false;
    }

    private static void warnOfFootIntervals(Reading reading, int[] live) {
        if (live.length < 3) {
            return;
        }
        HeaderTable headers = reading.headers();
        double step = Numbers.median(Arrays.stream(Probe.indices(live.length - 1, PROBED))
                .mapToDouble(i -> Math.abs((double) headers.get(HeaderField.OFFSET, live[i + 1])
                        - headers.get(HeaderField.OFFSET, live[i])))
                .toArray());
        if (Arrays.stream(FOOT_INTERVALS).anyMatch(interval -> Math.abs(step - interval) <= 0.5)) {
            reading.warn(
                    Text.format(
                            "No unit is stated and metres are assumed, but offsets %.0f apart are usual in feet.",
                            step),
                    "Say which is right: --set input.units=ft or m");
        }
    }
}
