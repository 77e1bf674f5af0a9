package beamvel.core.work;

import java.util.List;
import java.util.function.IntFunction;

/** Items for one reader that takes them in order. The reader's {@link Team} computes them a batch at a time, so memory does not grow with their number. */
public final class Batched<T> implements IntFunction<T> {
    private static final int BATCH = 256;

    private final int count;
    private final IntFunction<T> item;
    private List<T> batch = List.of();
    private int first = -1;

    /** @param item called on several threads */
    public Batched(int count, IntFunction<T> item) {
        this.count = count;
        this.item = item;
    }

    @Override
    public T apply(int index) {
        int start = index - index % BATCH;
        if (start != first) {
            batch = Team.each(Math.min(BATCH, count - start), i -> item.apply(start + i));
            first = start;
        }
        return batch.get(index - start);
    }
}
