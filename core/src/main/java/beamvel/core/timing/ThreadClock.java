package beamvel.core.timing;

/**
 * The CPU time of the thread that made it. Asking the system takes as long as a small item of a loop does, so between
 * two askings that are close together it goes by the time of day.
 */
final class ThreadClock {
    /** The most that a reading can be off, if the thread has lost its core meanwhile. */
    private static final long TRUSTED_NANOS = 200_000;

    private long asked = System.nanoTime();
    private long answer = Clocks.thread();
    private long latest = answer;

    /** It never falls. */
    long read() {
        long now = System.nanoTime();
        if (now - asked > TRUSTED_NANOS || answer == 0) {
            asked = now;
            answer = Clocks.thread();
        }
        latest = Math.max(latest, answer + now - asked);
        return latest;
    }
}
