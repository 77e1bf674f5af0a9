package beamvel.config;

import java.nio.file.Path;
import java.util.List;

/** The settings of the CRS stack. */
public final class CrsKeys {
    public static final double SLOWEST_V0 = 100;
    public static final double FASTEST_V0 = 8000;

    public static final Key<Double> V0 = Key.number(
            "crs.v0", SLOWEST_V0, FASTEST_V0, "m/s", "The near-surface velocity. Unset: estimated from the data.");
    public static final Key<Path> V0_FILE = Key.file(
            "crs.v0-file", "A table of near-surface velocity along the line, with columns cdp or x_m, and v0_m_s.");
    public static final Key<String> SCHEME = Key.choice(
                    "crs.scheme",
                    List.of("full", "paper"),
                    "full refines all three parameters on the whole aperture; paper refines two on common-shot gathers.")
            .orElse("full");
    public static final Key<Double> STEEPEST = Key.number(
                    "crs.steepest", 1, 85, "degrees", "The largest emergence angle that is searched.")
            .orElse(60.0);
    public static final Key<Double> APERTURE = Key.number(
                    "crs.aperture-scale",
                    0.1,
                    4,
                    "",
                    "A factor on the midpoint aperture: more removes more noise, less keeps faults sharper.")
            .orElse(1.0);

    static final List<Key<?>> ALL = List.of(V0, V0_FILE, SCHEME, STEEPEST, APERTURE);

    private CrsKeys() {}
}
