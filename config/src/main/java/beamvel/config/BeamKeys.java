package beamvel.config;

import java.util.List;

/** The settings of the beam-stack methods. */
public final class BeamKeys {
    public static final Key<Double> START_VELOCITY = Key.number(
            "start.velocity", 100, 9000, "m/s", "v0 of the starting model v0 + k z. Unset: estimated from the data.");
    public static final Key<Double> START_GRADIENT = Key.number(
            "start.gradient", -1, 100, "1/s", "k of the starting model v0 + k z. Unset: estimated from the data.");
    public static final Key<Boolean> HOLD_TREND = Key.flag(
            "start.hold-trend",
            false,
            "Take the start as the known background, and seek only local departures from it.");
    public static final Key<Double> SLOWEST = Key.number(
                    "beams.slowest", 200, 6000, "m/s", "The lowest RMS velocity that is searched.")
            .orElse(1100.0);

    static final List<Key<?>> ALL = List.of(START_VELOCITY, START_GRADIENT, HOLD_TREND, SLOWEST);

    private BeamKeys() {}
}
