package beamvel.api;

/**
 * Hears how a job is going. Calls come one at a time on the job's threads, so they should be quick. If one throws, the
 * job stops with a {@link JobFailedException}, and can be resumed.
 */
public interface Listener {
    /** So many of the panels that the data are first stacked into have been stored. */
    default void stacked(int done, int total) {}

    /** A checkpoint is on disk. Iteration 0 is the start; a long iteration may have several checkpoints. */
    default void iterated(int iteration, String stage, double objective) {}

    /** A line of {@code run.log}. */
    default void noted(String text) {}

    /** Something that may make the result less reliable, and what to do about it. */
    default void warned(String text) {}
}
