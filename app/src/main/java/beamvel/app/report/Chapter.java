package beamvel.app.report;

import beamvel.core.work.Team;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** One heading of the report and what stands under it, in the order added. Text is never read as HTML. */
public final class Chapter {
    sealed interface Block {}

    /** @param style the CSS class */
    record Paragraph(String style, String text) implements Block {}

    record Table(List<String> headings, List<List<String>> rows) implements Block {}

    record Listing(String summary, String text) implements Block {}

    /** Rows of figures, of which the control shows one at a time. */
    record Views(Control control, List<String> labels, List<List<Figure>> rows) implements Block {}

    enum Control {
        NONE,
        SLIDER,
        BUTTONS,
        MIDPOINT
    }

    final String title;
    final List<Block> blocks = new ArrayList<>();
    private final Page page;

    Chapter(String title, Page page) {
        this.title = title;
        this.page = page;
    }

    /** Adds a paragraph: say what to look for in the figures that follow. */
    public Chapter text(String text) {
        return add(new Paragraph("", text));
    }

    public Chapter table(List<String> headings, List<List<String>> rows) {
        return add(new Table(headings, rows));
    }

    /** Adds figures side by side; a narrow window stacks them. */
    public Chapter row(Figure... figures) {
        return add(new Views(Control.NONE, List.of(""), List.of(List.of(figures))));
    }

    /** Adds one row of figures for each label, with a button for each. The middle one is shown, or the first of two. */
    public Chapter choice(List<String> labels, List<List<Figure>> rows) {
        return add(new Views(Control.BUTTONS, labels, rows));
    }

    /** Adds one row for each label, with a slider. The last is shown. A switch subtracts the first heat map. */
    public Chapter slider(List<String> labels, List<List<Figure>> rows) {
        return add(new Views(Control.SLIDER, labels, rows));
    }

    /**
     * Adds a row of figures that follows the chosen midpoint.
     *
     * @param figures called on several threads, with the index in the line of each of {@link Page#midpoints}
     */
    public Chapter atMidpoints(IntFunction<List<Figure>> figures) {
        int[] midpoints = page.midpoints();
        return add(
                new Views(Control.MIDPOINT, List.of(), Team.each(midpoints.length, i -> figures.apply(midpoints[i]))));
    }

    Chapter add(Block block) {
        blocks.add(block);
        return this;
    }
}
