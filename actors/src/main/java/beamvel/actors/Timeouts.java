package beamvel.actors;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** How long the tasks of each kind take, and so when one counts as hung. All in seconds. */
final class Timeouts {
    /** For a kind of which none has finished yet. */
    private static final double UNKNOWN_LIMIT = 3600;

    private static final double LEAST_LIMIT = 600;
    private static final double MARGIN = 30;

    /** Each attempt gets this much longer than the last, in case the unit is merely slow. */
    private static final int GROWTH = 4;

    /** Below this a message's way to a remote worker and back is a noticeable share of a task. */
    private static final double SHORT = 0.05;

    /** The mean follows this much work. It is weighted by time, since a pass may leave many of its units idle. */
    private static final double MEMORY = 1;

    private static final class Times {
        double longest;
        double mean;
    }

    private final Optional<Duration> given;
    private final Map<Class<?>, Times> times = new HashMap<>();

    Timeouts(Optional<Duration> given) {
        this.given = given;
    }

    void observe(Class<?> kind, double seconds) {
        Times known = times.computeIfAbsent(kind, unused -> new Times());
        known.mean += (seconds - known.mean) * seconds / (seconds + MEMORY);
        known.longest = Math.max(known.longest, seconds);
    }

    boolean isShort(Class<?> kind) {
        Times known = times.get(kind);
        return known != null && known.mean < SHORT;
    }

    double limit(Class<?> kind, int failures) {
        Times known = times.get(kind);
        return given.map(limit -> limit.toMillis() / 1e3)
                .orElseGet(() -> Math.pow(GROWTH, failures)
                        * (known == null ? UNKNOWN_LIMIT : Math.max(LEAST_LIMIT, MARGIN * known.longest)));
    }
}
