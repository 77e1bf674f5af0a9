package beamvel.core.work;

import beamvel.core.timing.Fork;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A number of threads, of which the idle ones help the busy ones with their loops. Results come in order, so they do
 * not depend on who helped. A parallel stream would not do: it heeds neither {@code --threads} nor the other units.
 */
public final class Team {
    /**
     * How long a thread looks out for more work before it sleeps. A solver's loops follow each other more closely than
     * this, and many take less time than waking a thread does.
     */
    public static final long LINGER_NANOS = 2_000_000;

    /** Fewer numbers than this are not worth handing to another thread. */
    private static final int NUMBERS_PER_PART = 4096;

    /** More parts than this would only lengthen the queue. */
    private static final int MOST_PARTS = 256;

    private final Places places;

    /** The body of a loop, for the indices from {@code from} up to {@code to}. */
    @FunctionalInterface
    public interface Part {
        void run(int from, int to);
    }

    public Team(int threads) {
        places = new Places(threads);
    }

    /** Does some work on the calling thread, as a member of this team. */
    public <T> T call(Supplier<T> work) {
        return places.call(work);
    }

    /** Gives a free place to a loop that is under way. For a member that has ended, and has no more work coming. */
    public void offerHelp() {
        places.offerHelp();
    }

    /**
     * Computes items with whatever help the calling thread's team can give; without a team, alone. If any fail, it
     * waits for those that have begun, and throws the failure of the first.
     */
    public static <T> List<T> each(int count, IntFunction<T> item) {
        return each(count, item, item.getClass());
    }

    /** Like {@link #each}, for items that have no result. */
    public static void forEach(int count, IntConsumer item) {
        run(count, item, item.getClass());
    }

    /** Like {@link #each}, for tasks of different kinds. */
    public static <T> List<T> all(List<Supplier<T>> tasks) {
        return tasks.isEmpty()
                ? List.of()
                : each(tasks.size(), i -> tasks.get(i).get(), tasks.get(0).getClass());
    }

    /** Does tasks of different kinds side by side. The longest should come first. */
    public static void together(Runnable... tasks) {
        run(tasks.length, i -> tasks[i].run(), tasks[0].getClass());
    }

    /**
     * Like {@link #forEach}, for items that are too quick to hand over singly. The parts depend on the arguments alone.
     *
     * @param numbersPerItem about how many numbers an item works on, such as the rows of a column
     */
    public static void inParts(int count, int numbersPerItem, Part body) {
        inParts(count, numbersPerItem, body, body.getClass());
    }

    /** Like {@link #each}, for very many numbers that are each quick to find. */
    public static double[] tabulate(int count, IntToDoubleFunction value) {
        double[] values = new double[count];
        inParts(
                count,
                1,
                (from, to) -> {
                    for (int i = from; i < to; i++) {
                        values[i] = value.applyAsDouble(i);
                    }
                },
                value.getClass());
        return values;
    }

    private static void inParts(int count, int numbersPerItem, Part body, Class<?> name) {
        long parts = Math.min(Math.min(count, MOST_PARTS), 1 + (long) count * numbersPerItem / NUMBERS_PER_PART);
        run(
                (int) parts,
                part -> body.run((int) (part * (long) count / parts), (int) ((part + 1L) * count / parts)),
                name);
    }

    private static <T> List<T> each(int count, IntFunction<T> item, Class<?> body) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        run(count, i -> results.set(i, item.apply(i)), body);
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }

    private static void run(int count, IntConsumer item, Class<?> body) {
        Places places = Places.ofThisThread();
        if (places != null && count > 1) {
            new Loop(places, count, item).lead(Fork.nameOf(body));
            return;
        }
        for (int i = 0; i < count; i++) {
            item.accept(i);
        }
    }
}
