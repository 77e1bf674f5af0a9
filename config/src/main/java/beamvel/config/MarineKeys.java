package beamvel.config;

import java.util.List;

/** The settings for a raw marine line. */
public final class MarineKeys {
    public static final Key<String> SEA = Key.choice(
                    "marine.sea",
                    List.of("auto", "yes", "no"),
                    "Whether the line lies at sea. auto: judged from the data and the headers.")
            .orElse("auto");
    public static final Key<Boolean> SWELL = Key.flag("marine.swell", true, "At sea, remove swell noise.");
    public static final Key<String> WAVELET = Key.choice(
                    "marine.wavelet",
                    List.of("auto", "raw", "keep"),
                    "raw: remove the bubble and the delay of the wavelet. keep: leave it alone. auto: raw, unless it is of zero phase.")
            .orElse("auto");
    public static final Key<Boolean> FLOOR =
            Key.flag("marine.floor", true, "At sea, find the sea floor and fix the velocity of the water above it.");
    public static final Key<Boolean> MULTIPLES =
            Key.flag("marine.multiples", true, "At sea, subtract the multiples of the sea floor and its peg-legs.");

    static final List<Key<?>> ALL = List.of(SEA, SWELL, WAVELET, FLOOR, MULTIPLES);

    private MarineKeys() {}
}
