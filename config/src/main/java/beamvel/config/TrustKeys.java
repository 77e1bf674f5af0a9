package beamvel.config;

import java.util.List;

/** The settings for error bars and a verdict. */
public final class TrustKeys {
    public static final Key<Boolean> ERROR_BARS = Key.flag(
            "trust.error-bars",
            true,
            "Invert the beams twice more to measure the model's errors. Without, no beam model is trusted.");

    static final List<Key<?>> ALL = List.of(ERROR_BARS);

    private TrustKeys() {}
}
