package beamvel.core.timing;

/**
 * A part of a run that begins when the one before has ended. Times are nanoseconds.
 *
 * @param elapsed by the time of day
 * @param process the CPU time of the whole process: the work, and beside it the compiler, the collector and the store
 * @param longestAside the CPU time of the longest task that ran beside the work, and that the period cannot end without
 */
public record Period(String name, Work work, long elapsed, long process, long longestAside) {
    /** The process's CPU time that is not the work's. */
    public long aside() {
        return Math.max(0, process - work.cpu());
    }
}
