package beamvel.app.report;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that several parts of a report need. Whichever asks first computes it. */
final class Once<T> implements Supplier<T> {
    private final Supplier<T> computation;
    private @Nullable T value;

    Once(Supplier<T> computation) {
        this.computation = computation;
    }

    @Override
    public synchronized T get() {
        if (value == null) {
            value = computation.get();
        }
        return value;
    }
}
