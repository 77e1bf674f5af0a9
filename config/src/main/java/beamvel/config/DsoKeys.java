package beamvel.config;

import java.nio.file.Path;
import java.util.List;

/** The settings of differential semblance optimisation. */
public final class DsoKeys {
    public static final Key<Double> RICKER = Key.number(
            "dso.ricker-hz",
            0.1,
            5000,
            "Hz",
            "The peak frequency of a zero-phase Ricker source. A start from a beam run needs no source.");
    public static final Key<Path> WAVELET =
            Key.file("dso.wavelet", "The source, without its ghost, as a table of evenly spaced time_s and amplitude.");
    public static final Key<Boolean> LAYERED = Key.flag("dso.layered", false, "Confine the velocity to v(z).");
    public static final Key<Double> SOURCE_DEPTH = Key.number(
            "dso.source-depth", 0.01, 1000, "m", "The sources' depth below the free surface. Unset: from the headers.");
    public static final Key<Double> RECEIVER_DEPTH = Key.number(
            "dso.receiver-depth",
            0.01,
            1000,
            "m",
            "The receivers' depth below the free surface. Unset: from the headers.");
    public static final Key<Integer> FIRST_SHOT = Key.whole(
                    "dso.first-shot", 1, 1_000_000, "", "The first shot that is used, counting from 1 along the line.")
            .orElse(1);
    public static final Key<Integer> LAST_SHOT =
            Key.whole("dso.last-shot", 1, 1_000_000, "", "The last shot that is used. Unset: the last of the line.");
    public static final Key<Integer> SHOT_STEP =
            Key.whole("dso.shot-step", 1, 1_000_000, "", "Use every n-th shot.").orElse(1);
    public static final Key<Double> MAX_OFFSET =
            Key.number("dso.max-offset", 1, 1e6, "m", "Leave out traces of longer offset. Unset: use all.");
    public static final Key<Double> MAX_TIME = Key.number(
            "dso.max-time",
            0.001,
            1000,
            "s",
            "Leave out later samples, and the depths they come from. Unset: use all.");
    public static final Key<Double> MUTE_VELOCITY = Key.number(
            "dso.mute-velocity",
            50,
            1e6,
            "m/s",
            "Mute all before delay + offset / velocity. Unset: 0.9 of the start at the surface.");
    public static final Key<Double> MUTE_DELAY = Key.number(
            "dso.mute-delay", -10, 100, "s", "The mute's time at offset 0. Unset: just after the source's pulse.");
    public static final Key<Double> HIGHEST = Key.number(
            "dso.highest-hz",
            0.1,
            10_000,
            "Hz",
            "The top of the last band. Unset: where the source falls to 5 %; in a finish, by cost.");
    public static final Key<Double> SLOWEST = Key.number(
            "dso.slowest",
            50,
            9000,
            "m/s",
            "The lowest velocity allowed; it sets the cells. Unset: 0.8 of the start's lowest.");
    public static final Key<Double> FASTEST = Key.number(
            "dso.fastest",
            100,
            20_000,
            "m/s",
            "The highest velocity allowed. Unset: 2.2 times the start's highest, up to 7000.");
    public static final Key<Double> COUPLING = Key.number(
                    "dso.coupling", 0.01, 100, "", "A factor on the derived weight of the differential term.")
            .orElse(1.0);
    public static final Key<Double> DAMPING = Key.number(
                    "dso.damping",
                    0.01,
                    100,
                    "",
                    "A factor on the derived weight of the damping, or of a finish's prior.")
            .orElse(1.0);
    public static final Key<Integer> ITERATIONS = Key.whole(
                    "dso.iterations",
                    1,
                    1000,
                    "",
                    "The most velocity updates in each band, or in each round of a finish.")
            .orElse(12);

    static final List<Key<?>> ALL = List.of(
            RICKER,
            WAVELET,
            LAYERED,
            SOURCE_DEPTH,
            RECEIVER_DEPTH,
            FIRST_SHOT,
            LAST_SHOT,
            SHOT_STEP,
            MAX_OFFSET,
            MAX_TIME,
            MUTE_VELOCITY,
            MUTE_DELAY,
            HIGHEST,
            SLOWEST,
            FASTEST,
            COUPLING,
            DAMPING,
            ITERATIONS);

    private DsoKeys() {}
}
