package beamvel.actors;

import java.util.function.IntFunction;
import java.util.function.Supplier;

/** Where a site gets its gathers or panels. Asking returns at once, so that a remote site can have many on their way. */
interface Supply<T> {
    /** The answer's {@code get} does the reading or the waiting. */
    Supplier<T> ask(int index);

    static <T> Supply<T> of(IntFunction<T> read) {
        return index -> () -> read.apply(index);
    }
}
