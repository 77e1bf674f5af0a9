package beamvel.config;

import java.util.List;

/** Settings that steer a run without changing any iteration's result. They may differ when a run is resumed. */
public final class RunKeys {
    public static final Key<Integer> MOST_ITERATIONS = Key.whole(
                    "run.max-iterations",
                    0,
                    1_000_000,
                    "",
                    "Stop after this many iterations over all stages. Raise it and repeat the command to go on.")
            .orElse(1000);

    public static final Key<Double> UNIT_TIMEOUT = Key.number(
            "run.unit-timeout",
            0.1,
            1e7,
            "s",
            "A panel or unit that takes longer counts as hung, and is done again. Unset: from the time that others took.");

    public static final List<Key<?>> ALL = List.of(MOST_ITERATIONS, UNIT_TIMEOUT);

    private RunKeys() {}
}
