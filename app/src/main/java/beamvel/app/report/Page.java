package beamvel.app.report;

import beamvel.core.BadInputException;
import beamvel.core.Line;
import beamvel.core.work.Team;
import beamvel.storage.RunFolder;
import beamvel.storage.StoreException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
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

    /** The files that have been made but not yet written, by name. */
    final Map<String, RunFolder.Content> unwritten = new LinkedHashMap<>();

    /** The names of the files that have been written. */
    final List<String> files = new ArrayList<>();

    final @Nullable Line line;
    private final int[] midpoints;

    /** @param line null when the input can no longer be read */
    Page(@Nullable Line line) {
        this.line = line;
        midpoints = line == null ? new int[0] : line.spread(MIDPOINTS);
    }

    /** Draws a part of a report on a page of its own, so that parts can be drawn at the same time. Its pictures are painted. */
    static Page part(@Nullable Line line, String what, Consumer<Page> drawing) {
        Page page = new Page(line);
        page.attempt(what, () -> drawing.accept(page));
        page.attempt("PNG files", page::paint);
        return page;
    }

    private void paint() {
        List<String> names = List.copyOf(pictures.keySet());
        List<byte[]> painted =
                Team.each(names.size(), i -> Png.paint(Objects.requireNonNull(pictures.get(names.get(i)))));
        for (int i = 0; i < names.size(); i++) {
            byte[] bytes = painted.get(i);
            unwritten.put(names.get(i), out -> out.write(bytes));
        }
    }

    /** A figure that cannot be made must cost neither the job nor the rest of the page. A full disk still does. */
    void attempt(String what, Runnable drawing) {
        try {
            drawing.run();
        } catch (StoreException e) {
            throw e;
        } catch (RuntimeException e) {
            warn("The " + what + " could not be drawn: " + (e instanceof BadInputException ? e.getMessage() : e));
        }
    }

    void warn(String text) {
        chapter(Standing.TITLE).add(new Chapter.Paragraph("warning", "Warning: ".concat(text)));
    }

    void writeFiles(RunFolder folder) {
        List<Map.Entry<String, RunFolder.Content>> all = List.copyOf(unwritten.entrySet());
        Team.forEach(
                all.size(), i -> folder.write(all.get(i).getKey(), all.get(i).getValue()));
        files.addAll(unwritten.keySet());
        unwritten.clear();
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
        unwritten.putAll(part.unwritten);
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
