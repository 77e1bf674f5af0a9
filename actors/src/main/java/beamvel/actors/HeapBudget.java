package beamvel.actors;

import beamvel.core.work.Stage;
import java.util.List;

/**
 * How a stage shares a site's heap between the units in flight and those that are kept open between passes.
 *
 * @param atOnce the most panels or units in flight, and at least one. Other threads help inside them
 * @param keptBytes the room for open units
 */
record HeapBudget(int atOnce, long keptBytes) {
    /** The parallel collector's old generation has at least two thirds of the heap, and the estimates are rough. */
    private static final double IN_FLIGHT = 0.6;

    private static final double KEPT = 0.55;

    /** More than the old generation, since a unit in flight is often one that is kept. */
    private static final double BOTH = 0.75;

    /** Whether the stages, with all threads at work, leave half of the heap to others. */
    static boolean leaveHalf(List<Stage<?>> stages, int threads, long heap) {
        return stages.stream().allMatch(stage -> stage.heapBytes(threads) <= IN_FLIGHT * heap / 2);
    }

    static HeapBudget of(Stage<?> stage, int threads, long heap) {
        int fits = 1;
        for (int tooMany = threads + 1, middle = threads; fits + 1 < tooMany; middle = (fits + tooMany) / 2) {
            if (stage.heapBytes(middle) <= IN_FLIGHT * heap) {
                fits = middle;
            } else {
                tooMany = middle;
            }
        }
        return new HeapBudget(fits, (long) Math.max(0, Math.min(KEPT * heap, BOTH * heap - stage.heapBytes(fits))));
    }
}
