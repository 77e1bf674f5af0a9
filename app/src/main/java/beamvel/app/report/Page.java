package beamvel.app.report;

import beamvel.core.Line;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The report while it is put together. */
public final class Page {
    /** The title of the chapter with the gathers at the chosen midpoint. */
    public static final String MIDPOINT = "At a midpoint";

    private static final int MIDPOINTS = 5;

    final Map<String, Chapter> chapters = new LinkedHashMap<>();
    final Map<String, List<List<Figure>>> pictures = new LinkedHashMap<>();
    final @Nullable Line line;
    private final int[] midpoints;
    private final int threads;

    /** @param line null when the input can no longer be read */
    Page(@Nullable Line line, int threads) {
        this.line = line;
        this.threads = threads;
        midpoints = line == null ? new int[0] : line.spread(MIDPOINTS);
    }

    /** The chapter with this title, added at the end if it is new. */
    public Chapter chapter(String title) {
        return chapters.computeIfAbsent(title, unused -> new Chapter(title, this));
    }

    /** The indices in the line of the few midpoints that a reader can choose. */
    public int[] midpoints() {
        return midpoints.clone();
    }

    /** Also writes figures, side by side, as a PNG file in the run folder. */
    public void picture(String name, Figure... figures) {
        pictures.put(name, List.of(List.of(figures)));
    }

    /** Computes items on the job's threads, and returns them in order. */
    public <T> List<T> each(int count, IntFunction<T> item) {
        AtomicReferenceArray<T> items = new AtomicReferenceArray<>(count);
        AtomicInteger next = new AtomicInteger();
        Runnable work = () -> {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                items.set(i, item.apply(i));
            }
        };
        CompletableFuture<?>[] helpers = new CompletableFuture<?>[Math.max(1, Math.min(threads, count))];
        for (int i = 1; i < helpers.length; i++) {
            helpers[i] = CompletableFuture.runAsync(work, task -> new Thread(task, "report").start());
        }
        helpers[0] = CompletableFuture.runAsync(work, Runnable::run);
        try {
            // Waits for all even if one fails, so that none outlives the store that it reads.
            CompletableFuture.allOf(helpers).join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
        return IntStream.range(0, count).mapToObj(items::get).toList();
    }
}
