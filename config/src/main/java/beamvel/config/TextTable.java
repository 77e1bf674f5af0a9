package beamvel.config;

import beamvel.core.BadInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table of numbers as people and spreadsheets save it: in any Unicode encoding, with any usual separator and either
 * decimal mark, with comments, blank rows, and titles above its header. Column names match whatever their letter case
 * and punctuation, so "Time (s)" is {@code time_s}.
 */
public final class TextTable {
    private final Path file;
    private final List<String> lines;
    private final TableHeader header;
    private final int[] rowLines;

    private TextTable(Path file, List<String> lines, TableHeader header) {
        this.file = file;
        this.lines = lines;
        this.header = header;
        rowLines = IntStream.range(header.firstRow(), lines.size())
                .filter(i -> header.isRow(lines.get(i)))
                .toArray();
        if (rowLines.length == 0) {
            throw new BadInputException(file + ": the table has a header but no rows.", "Add its values.");
        }
    }

    /**
     * Reads a table with at least one row. A file of numbers alone, with no header, must have exactly the required
     * columns, in this order.
     */
    public static TextTable read(Path file, String... requiredColumns) {
        return find(file, requiredColumns)
                .orElseThrow(() -> new BadInputException(
                        file + ": no line names the columns " + String.join(", ", requiredColumns) + ".",
                        "Start the table with the line " + String.join(",", requiredColumns)
                                + " and give the values in those units."));
    }

    /** As {@link #read}, but empty if the file lacks the columns, for a caller that accepts several forms. */
    public static Optional<TextTable> find(Path file, String... requiredColumns) {
        return find(file, TextFile.MOST_MEGABYTES, UnaryOperator.identity(), List.of(requiredColumns));
    }

    /**
     * For a kind of table with its own limit of size, and with other names for its columns.
     *
     * @param synonyms gives the usual name for a name in lower case and without punctuation
     */
    public static Optional<TextTable> find(
            Path file, int mostMegabytes, UnaryOperator<String> synonyms, List<String> requiredColumns) {
        List<String> lines = new Lines(file, TextFile.read(file, mostMegabytes));
        return TableHeader.find(lines, requiredColumns, synonyms).map(header -> new TextTable(file, lines, header));
    }

    /** The names of the columns as they are written, in lower case and without punctuation. */
    public List<String> writtenNames() {
        return header.written();
    }

    public int rows() {
        return rowLines.length;
    }

    /** The line of the file, from 1, that holds a row. */
    public int lineOf(int row) {
        return rowLines[row] + 1;
    }

    public boolean has(String column) {
        return header.count(column) > 0;
    }

    /** A finite number for each row. */
    public double[] column(String name) {
        return columns(List.of(name)).get(0);
    }

    /** Several columns, for which each row is split only once. */
    public List<double[]> columns(List<String> names) {
        for (String name : names) {
            if (header.count(name) != 1) {
                throw new BadInputException(
                        file + ", line " + header.firstRow() + ": there must be one column named " + name + ".",
                        "Correct the header.");
            }
        }
        int[] indices = names.stream().mapToInt(header::indexOf).toArray();
        double[][] values = new double[indices.length][rows()];
        boolean markKnown = false;
        for (int row = 0; row < rows(); row++) {
            List<String> cells = cells(row);
            for (int k = 0; k < indices.length; k++) {
                String cell = cell(row, cells, indices[k], names.get(k));
                if (!markKnown && cell.indexOf(',') >= 0) {
                    requireDecimalCommas(row, cell);
                    markKnown = true;
                }
                values[k][row] = Decimal.parse(cell);
                if (!Double.isFinite(values[k][row])) {
                    throw error(row, names.get(k) + " is too large: " + cell + ".", "Correct it.");
                }
            }
        }
        return List.of(values);
    }

    public Optional<double[]> optionalColumn(String name) {
        return has(name) ? Optional.of(column(name)) : Optional.empty();
    }

    /** A refusal that names the file and the row's line. */
    public BadInputException error(int row, String cause, String cure) {
        return new BadInputException(file + ", line " + lineOf(row) + ": " + cause, cure);
    }

    private List<String> cells(int row) {
        return Cells.of(lines.get(rowLines[row]), header.separator());
    }

    private String cell(int row, List<String> cells, int index, String name) {
        if (cells.size() > header.names().size()) {
            throw error(
                    row,
                    "there are " + cells.size() + " values for "
                            + header.names().size() + " columns.",
                    "Use no thousands separators, and semicolons between numbers that have decimal commas.");
        }
        boolean shifted =
                header.separator() == ' ' && cells.size() < header.names().size();
        if (shifted || index >= cells.size() || cells.get(index).isEmpty()) {
            throw error(
                    row,
                    (shifted ? "a value" : name) + " is missing.",
                    "Fill it in, use the header's separator, or put # before the line.");
        }
        String cell = cells.get(index);
        if (!Decimal.isNumber(cell)) {
            throw error(
                    row,
                    name + " is not a number: \"" + cell.substring(0, Math.min(40, cell.length())) + "\".",
                    "Write a plain number with no unit or thousands separator, or put # before the line.");
        }
        return cell;
    }

    /** A comma is decimal if the table has no decimal points, and some comma that cannot separate thousands. */
    private void requireDecimalCommas(int row, String cell) {
        Supplier<Stream<String>> numbers = () -> IntStream.range(0, rows())
                .mapToObj(this::cells)
                .flatMap(List::stream)
                .filter(Decimal::isNumber);
        if (numbers.get().anyMatch(text -> text.contains("."))
                || numbers.get().filter(text -> text.contains(",")).allMatch(Decimal::mayBeGrouped)) {
            throw error(
                    row,
                    "the comma in " + cell + " may be a decimal mark or separate thousands.",
                    "Write decimal points throughout, and no thousands separators.");
        }
    }
}
