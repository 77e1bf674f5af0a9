package beamvel.config;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The columns of a text table.
 *
 * @param names in lower case and without punctuation
 * @param written the same before synonyms were replaced
 * @param firstRow the index of the line after the header
 */
record TableHeader(List<String> names, List<String> written, char separator, int firstRow) {
    private static final int MOST_TITLE_LINES = 200;

    /** The first line that names all the required columns, or else just those columns if the lines are numbers alone. */
    static Optional<TableHeader> find(
            List<String> lines, List<String> requiredColumns, UnaryOperator<String> synonyms) {
        List<String> required = canonical(requiredColumns);
        return named(lines, required, synonyms).or(() -> implied(lines, required));
    }

    /** Whether a line is a row. It is not if it is empty, or repeats the header as joined files do. */
    boolean isRow(String line) {
        List<String> cells = Cells.of(line, separator);
        return !cells.isEmpty()
                && (Decimal.isNumber(cells.get(0)) || !canonical(cells).equals(written));
    }

    /** How many columns have this name. */
    int count(String column) {
        return Collections.frequency(names, canonical(column));
    }

    int indexOf(String column) {
        return names.indexOf(canonical(column));
    }

    /** The header may be commented out, as NumPy and gnuplot have it. */
    private static Optional<TableHeader> named(
            List<String> lines, List<String> required, UnaryOperator<String> synonyms) {
        for (int i = 0; i < Math.min(lines.size(), MOST_TITLE_LINES); i++) {
            for (char separator : Cells.SEPARATORS) {
                String line = lines.get(i).replaceFirst("^ *#+", "");
                List<String> written = canonical(Cells.of(line, separator));
                List<String> names = canonical(written.stream().map(synonyms).toList());
                boolean commented = !line.equals(lines.get(i));
                if (names.containsAll(required)
                        && (names.size() > 1 || separator == ' ')
                        && (!commented || startsWithNumbers(lines, i + 1, separator, names.size()))) {
                    return Optional.of(new TableHeader(names, written, separator, i + 1));
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<TableHeader> implied(List<String> lines, List<String> required) {
        if (lines.stream()
                .takeWhile(line -> line.isBlank() || line.strip().startsWith("#"))
                .anyMatch(line -> namesUnits(line, required.size()))) {
            return Optional.empty();
        }
        return Cells.SEPARATORS.stream()
                .filter(separator -> startsWithNumbers(lines, 0, separator, required.size()))
                .findFirst()
                .map(separator -> new TableHeader(required, required, separator, 0));
    }

    /** Whether a comment is a header with a unit for each column, which then cannot be taken for the required one. */
    private static boolean namesUnits(String comment, int columns) {
        return Cells.SEPARATORS.stream()
                .map(separator -> Cells.of(comment.replaceFirst("^\\s*#+", ""), separator))
                .anyMatch(cells -> cells.size() == columns
                        && cells.stream().allMatch(cell -> cell.matches("\\w+(_| ?[(\\[])\\S+")));
    }

    /** Whether the first line that holds anything holds just so many numbers. */
    private static boolean startsWithNumbers(List<String> lines, int from, char separator, int columns) {
        return lines.stream()
                .skip(from)
                .map(line -> Cells.of(line, separator))
                .filter(cells -> !cells.isEmpty())
                .findFirst()
                .filter(cells -> cells.size() == columns && cells.stream().allMatch(Decimal::isNumber))
                .isPresent();
    }

    private static List<String> canonical(List<String> names) {
        return names.stream().map(TableHeader::canonical).toList();
    }

    private static String canonical(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
