package beamvel.config;

import beamvel.core.velan.ScanDesign;
import java.util.List;

/** The settings of the semblance scan. */
public final class VelanKeys {
    public static final Key<Double> FIRST = Key.number("velan.first", 50, 20000, "m/s", "The lowest scanned velocity.")
            .orElse(1200.0);
    public static final Key<Double> STEP = Key.number(
                    "velan.step", 1, 5000, "m/s", "The step between scanned velocities.")
            .orElse(25.0);
    public static final Key<Integer> COUNT = Key.whole("velan.count", 1, 5000, "", "How many velocities are scanned.")
            .orElse(193);
    public static final Key<Double> TIME_STEP = Key.number(
            "velan.time-step", 1e-6, 0.065, "s", "The sample interval of the semblance. Unset: two input samples.");
    public static final Key<Double> WINDOW = Key.number(
            "velan.window",
            1e-6,
            1,
            "s",
            "The length of the smoothing window. Unset: ten input samples, or two time steps if that is longer.");
    public static final Key<Double> STRETCH_MUTE = Key.number(
                    "velan.stretch-mute", 1.01, 100, "", "Samples stretched by more than this factor are left out.")
            .orElse(ScanDesign.USUAL_MUTE);

    static final List<Key<?>> ALL = List.of(FIRST, STEP, COUNT, TIME_STEP, WINDOW, STRETCH_MUTE);

    private VelanKeys() {}
}
