package beamvel.config;

import beamvel.core.BadInputException;
import beamvel.core.Text;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.RandomAccess;

/** The lines of a text, cut out only when asked for, so that a table of millions of rows takes little more than its text. */
final class Lines extends AbstractList<String> implements RandomAccess {
    private static final int MOST = 20_000_000;
    /** The line's start, its row, and the numbers of a row of several columns. */
    private static final int BYTES_PER_LINE = 64;

    private final String text;
    private final int[] ends;

    /** @param text with line feeds for line ends */
    Lines(Path file, String text) {
        this.text = text;
        long count = text.chars().filter(code -> code == '\n').count();
        long most = Math.min(MOST, Runtime.getRuntime().maxMemory() / BYTES_PER_LINE);
        if (count > most) {
            throw new BadInputException(
                    Text.format(
                            "%s: it has %d lines, but the limit is %d%s.",
                            file, count, most, most < MOST ? " with this heap" : ""),
                    most < MOST ? "Thin it out, or allow more memory with JAVA_OPTS=-Xmx2g." : "Thin it out.");
        }
        ends = new int[(int) count + (text.isEmpty() || text.endsWith("\n") ? 0 : 1)];
        for (int i = 0; i < ends.length; i++) {
            int end = text.indexOf('\n', i == 0 ? 0 : ends[i - 1] + 1);
            ends[i] = end < 0 ? text.length() : end;
        }
    }

    @Override
    public String get(int index) {
        return text.substring(index == 0 ? 0 : ends[index - 1] + 1, ends[index]);
    }

    @Override
    public int size() {
        return ends.length;
    }
}
