package beamvel.seismic;

import beamvel.core.BadInputException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One point or relation record of an SPS file, cut into its fields. Columns count from 1, as in the standard. */
final class SpsRecord {
    /** A way to cut a line into the standard's fields, in the standard's order. */
    enum Layout {
        REVISION_2_1("2 12 24 25 27 31 35 39 41 47 56 66 72", "2 8 16 17 18 28 38 39 44 49 50 60 70 80 81"),
        REVISION_0("2 18 26 27 29 33 37 41 43 47 56 66 72", "2 8 12 13 14 30 38 39 43 47 48 64 72 80 81"),
        /** As a spreadsheet saves the fields. */
        SEPARATED("", "");

        private final String pointStarts;
        private final String relationStarts;

        Layout(String pointStarts, String relationStarts) {
            this.pointStarts = pointStarts;
            this.relationStarts = relationStarts;
        }

        /** The first column of each field after the record's letter, and the column after the last. */
        int[] starts(boolean relation) {
            return Pattern.compile(" ")
                    .splitAsStream(relation ? relationStarts : pointStarts)
                    .filter(word -> !word.isEmpty())
                    .mapToInt(Integer::parseInt)
                    .toArray();
        }
    }

    private static final int POINT_FIELDS = 12;
    private static final int RELATION_FIELDS = 14;
    private static final int TAB_STOP = 8;
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d{1,12}+([.,]\\d{0,12}+)?|[.,]\\d{1,12}+)");

    private final String where;
    private final int[] starts;
    private final List<String> fields;

    /** @param starts those of a {@link Layout} */
    SpsRecord(String where, String line, int[] starts, boolean relation) {
        this.where = where;
        this.starts = starts;
        fields = starts.length > 0
                ? inColumns(line, starts)
                : separated(line, relation ? RELATION_FIELDS : POINT_FIELDS);
    }

    private List<String> inColumns(String text, int[] columns) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < text.length() && line.length() < columns[columns.length - 1]; i++) {
            line.append(
                    text.charAt(i) == '\t'
                            ? " ".repeat(TAB_STOP - line.length() % TAB_STOP)
                            : text.substring(i, i + 1));
        }
        return IntStream.range(1, columns.length)
                .mapToObj(i -> line.substring(
                                Math.min(line.length(), columns[i - 1] - 1), Math.min(line.length(), columns[i] - 1))
                        .strip())
                .toList();
    }

    private List<String> separated(String line, int wanted) {
        String separator = Stream.of(";", "\t", "|", ",")
                .filter(line::contains)
                .findFirst()
                .map(Pattern::quote)
                .orElse(" +");
        List<String> cells = Arrays.stream(line.split(separator, 2 * wanted))
                .skip(1)
                .map(cell -> cell.replace("\"", "").strip())
                .toList();
        // Between blanks an empty field cannot be seen, so all must be there, perhaps with the day and the time.
        boolean whole = separator.equals(" +")
                ? cells.size() == wanted || cells.size() == wanted + 2
                : cells.size() >= wanted - 1;
        if (!whole) {
            throw error("the record has " + cells.size() + " fields after its letter, but SPS has " + wanted + ".");
        }
        return cells;
    }

    private String field(int index) {
        return index < fields.size() ? fields.get(index) : "";
    }

    /** A line's name, alike however a number in it is written. */
    String name(int index) {
        String text = field(index);
        return NUMBER.matcher(text).matches() ? Double.toString(number(index, "line")) : text.toUpperCase(Locale.ROOT);
    }

    double number(int index, String what) {
        if (field(index).isEmpty()) {
            throw error("the " + what + columns(index) + " is missing.");
        }
        return optional(index, what);
    }

    /** NaN if the field is blank. */
    double optional(int index, String what) {
        String text = field(index);
        if (!text.isEmpty() && !NUMBER.matcher(text).matches()) {
            throw error("the " + what + columns(index) + " is not a number: \""
                    + text.substring(0, Math.min(20, text.length())) + "\".");
        }
        return text.isEmpty() ? Double.NaN : Double.parseDouble(text.replace(',', '.'));
    }

    int whole(int index, String what) {
        double value = number(index, what);
        if (value != (int) value) {
            throw error("the " + what + columns(index) + " is not a whole number of up to 9 digits.");
        }
        return (int) value;
    }

    /** An index or an increment: one digit, of which blank and 0 mean 1. */
    int digit(int index, String what) {
        int value = field(index).isEmpty() ? 1 : whole(index, what);
        if (value < 0 || value > 9) {
            throw error("the " + what + columns(index) + " is not a digit.");
        }
        return Math.max(1, value);
    }

    private String columns(int index) {
        return starts.length == 0 ? "" : " in columns " + starts[index] + "-" + (starts[index + 1] - 1);
    }

    BadInputException error(String cause) {
        return new BadInputException(
                where + ": " + cause,
                "Correct the record, keeping to the columns of SPS revision 0 or 2.1, or put C before it.");
    }
}
