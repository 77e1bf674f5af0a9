package beamvel.config;

import java.nio.file.Path;
import java.util.List;

/** The settings for a land line. */
public final class LandKeys {
    public static final Key<String> PROCESSING = Key.choice(
                    "land.processing",
                    List.of("auto", "on", "off"),
                    "Treat the traces as raw land shots. auto does so where the headers or the first arrivals show a near surface.")
            .orElse("auto");
    public static final Key<Boolean> FLAT =
            Key.flag("surface.flat", false, "Ignore elevations and depths, as for data that are already at a datum.");
    public static final Key<Path> FIRST_BREAKS = Key.file(
            "land.first-breaks", "First breaks to use instead of picking them, laid out like first-breaks.csv.");
    public static final Key<Boolean> REFRACTION =
            Key.flag("land.refraction-statics", true, "Use the first arrivals, for statics and beside the beams.");
    public static final Key<Boolean> RESIDUAL =
            Key.flag("land.residual-statics", true, "Refine the statics on the reflections.");
    public static final Key<Boolean> HUM = Key.flag("land.hum", true, "Subtract mains hum.");
    public static final Key<Boolean> POLARITY =
            Key.flag("land.polarity", true, "Turn the traces of reversed stations over.");
    public static final Key<Boolean> GROUND_ROLL =
            Key.flag("land.ground-roll", true, "Turn down ground roll, air blast and bursts of noise.");
    public static final Key<Boolean> WAVELET = Key.flag(
            "land.wavelet",
            true,
            "Make a minimum-phase wavelet zero-phase. Turn it off for correlated Vibroseis or deconvolved data.");
    public static final Key<Boolean> GAIN =
            Key.flag("land.gain", true, "Even out amplitudes and coupling with an automatic gain.");

    static final List<Key<?>> ALL =
            List.of(PROCESSING, FLAT, FIRST_BREAKS, REFRACTION, RESIDUAL, HUM, POLARITY, GROUND_ROLL, WAVELET, GAIN);

    private LandKeys() {}
}
