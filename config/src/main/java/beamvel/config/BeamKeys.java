package beamvel.config;

import java.nio.file.Path;
import java.util.List;

/** The settings of the beam-stack methods. */
public final class BeamKeys {
    public static final Key<Double> START_VELOCITY = Key.number(
            "start.velocity", 100, 9000, "m/s", "v0 of the starting model v0 + k z. Unset: estimated from the data.");
    public static final Key<Double> START_GRADIENT = Key.number(
            "start.gradient", -1, 100, "1/s", "k of the starting model v0 + k z. Unset: estimated from the data.");
    public static final Key<Path> START_FILE = Key.file(
            "start.file",
            "A starting model: a depth section in SEG-Y or SU, a table of interval or RMS velocity, or the folder of an earlier run.");
    public static final Key<Boolean> HOLD_TREND = Key.flag(
            "start.hold-trend",
            false,
            "Take the start as the known background, and seek only local departures from it.");
    public static final Key<Path> PRIOR_FILE = Key.file(
            "prior.file",
            "A model to stay near, in any form that start.file takes. It is also the start, unless one is given.");
    public static final Key<Double> PRIOR_UNCERTAINTY = Key.number(
                    "prior.uncertainty",
                    0.1,
                    100,
                    "%",
                    "How far the truth may be from the prior model: one standard deviation.")
            .orElse(5.0);
    public static final Key<Double> WATER_DEPTH = Key.number(
                    "water.depth",
                    0,
                    12_000,
                    "m",
                    "Down to this depth the velocity is fixed at water.velocity. Give the shallowest sea floor on the line. 0: picked from the data at sea.")
            .orElse(0.0);
    public static final Key<Double> WATER_VELOCITY = Key.number(
            "water.velocity", 1350, 1700, "m/s", "The velocity of the water. Unset: measured at sea, else 1500.");
    public static final Key<Double> SLOWEST = Key.number(
            "beams.slowest",
            50,
            6000,
            "m/s",
            "The lowest RMS velocity that is searched. Unset: 1100, or on land from the first arrivals.");
    public static final Key<String> MEASURE = Key.choice(
                    "beams.measure", List.of("semblance", "power"), "What a beam's energy is taken to be.")
            .orElse("semblance");
    public static final Key<String> OPTIMISER = Key.choice(
                    "optimiser.method",
                    List.of("gauss-newton", "conjugate-gradients"),
                    "What follows the conjugate gradients of the first stage.")
            .orElse("gauss-newton");
    public static final Key<String> CURVATURE = Key.choice(
                    "optimiser.curvature",
                    List.of("beam", "constant", "depth"),
                    "Gauss-Newton's second-derivative weights: each beam's own, all the same, or falling with depth.")
            .orElse("beam");
    public static final Key<String> LINE_SEARCH = Key.choice(
                    "optimiser.line-search",
                    List.of("linearised", "traced"),
                    "Whether Gauss-Newton's line search moves the offsets linearly or traces rays for each trial.")
            .orElse("linearised");
    public static final Key<Path> PICKS_FILE =
            Key.file("picks.file", "The beams that --method picks fits. Unset: picked from the panels.");

    static final List<Key<?>> ALL = List.of(
            START_VELOCITY,
            START_GRADIENT,
            START_FILE,
            HOLD_TREND,
            PRIOR_FILE,
            PRIOR_UNCERTAINTY,
            WATER_DEPTH,
            WATER_VELOCITY,
            SLOWEST,
            MEASURE,
            OPTIMISER,
            CURVATURE,
            LINE_SEARCH,
            PICKS_FILE);

    private BeamKeys() {}
}
