package beamvel.actors;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** Where a site gets its gathers or panels. Asking returns at once, so that a remote site can have many on their way. */
interface Supply<T> {
    /** Each answer's {@code get} does the reading or the waiting. */
    List<Supplier<T>> ask(int[] indices);

    static <T> Supply<T> of(IntFunction<T> read) {
        return indices -> Arrays.stream(indices)
                .<Supplier<T>>mapToObj(index -> () -> read.apply(index))
                .toList();
    }
}
