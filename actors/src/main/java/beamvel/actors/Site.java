package beamvel.actors;

/** A process that does tasks: this one, or a remote worker. */
interface Site {
    String name();

    int threads();

    /** In bytes. */
    long heap();

    /** Starts a task and returns at once. */
    void start(Task task);

    /** Sends away a remote worker that is of no use. */
    default void dismiss(String reason) {}
}
