package beamvel.app.report;

import beamvel.core.Line;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The report while it is put together. */
public final class Page {
    /** The title of the chapter with the gathers at the chosen midpoint. */
    public static final String MIDPOINT = "At a midpoint";

    /** The titles of the chapters that follow the verdict, whenever they were drawn. */
    public static final String VELOCITY = "Velocity";

    public static final String IMAGE = "Depth image";
    public static final String UNCERTAINTY = "Uncertainty";

    private static final int MIDPOINTS = 5;

    final Map<String, Chapter> chapters = new LinkedHashMap<>();
    final Map<String, List<List<Figure>>> pictures = new LinkedHashMap<>();

    /** The names of the files that have been written. */
    final List<String> files = new ArrayList<>();

    final @Nullable Line line;
    private final int[] midpoints;

    /** @param line null when the input can no longer be read */
    Page(@Nullable Line line) {
        this.line = line;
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

    /** Adds what was drawn on another page. Chapters of one title are joined. */
    void append(Page part) {
        part.chapters.forEach((title, chapter) -> chapter(title).blocks.addAll(chapter.blocks));
        pictures.putAll(part.pictures);
        files.addAll(part.files);
    }

    /** Moves the chapters with these titles to the top, in this order. */
    void putFirst(List<String> titles) {
        List<Chapter> all = new ArrayList<>(chapters.values());
        all.sort(Comparator.comparingInt(
                chapter -> titles.contains(chapter.title) ? titles.indexOf(chapter.title) : titles.size()));
        chapters.clear();
        all.forEach(chapter -> chapters.put(chapter.title, chapter));
    }

    /** Also writes figures, side by side, as a PNG file in the run folder. */
    public void picture(String name, Figure... figures) {
        pictures.put(name, List.of(List.of(figures)));
    }
}
