package beamvel.core.tomo;

/**
 * One part of the coarse-to-fine schedule.
 *
 * @param scales how many of the model's scales are free
 * @param blur see {@link Focus}
 */
public record Stage(String name, int scales, double blur, boolean gaussNewton, int mostIterations) {}
