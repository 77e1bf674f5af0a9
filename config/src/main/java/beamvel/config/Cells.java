package beamvel.config;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Splits one line of a text table. */
final class Cells {
    /** In the order in which they are tried. A space stands for any run of spaces and tabs. */
    static final List<Character> SEPARATORS = List.of(';', '\t', ',', '|', ' ');

    /** A spreadsheet's errors, in its commonest languages. Taken for a comment, one would drop its row without a word. */
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile(
            "#[¡¿]?(DIV/0!|N/[ABD]\\b|NV\\b|(VALUE|VALEUR|VALOR|WERT|REF|BEZUG|NUM|ZAHL|NULL|SPILL|CALC)!|(NAME|NOM|NOMBRE)\\?)");

    /** More than a spreadsheet has. A line with more is no row, and is not split to its end. */
    private static final int MOST = 20_000;

    private Cells() {}

    /** The trimmed cells without their quotes, up to a {@code #} comment and to the last that holds anything. */
    static List<String> of(String line, char separator) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i < line.length() && cells.size() <= MOST && (quoted || !startsComment(line, i, cell)); i++) {
            char next = line.charAt(i);
            if (next == '"') {
                quoted = !quoted;
            } else if (quoted || !(next == separator || (separator == ' ' && next == '\t'))) {
                cell.append(next);
            } else if (separator != ' ' || !cell.isEmpty()) {
                cells.add(cell.toString().strip());
                cell.setLength(0);
            }
        }
        cells.add(cell.toString().strip());
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    private static boolean startsComment(String line, int at, StringBuilder cell) {
        return line.charAt(at) == '#'
                && !(cell.toString().isBlank()
                        && SPREADSHEET_ERROR
                                .matcher(line)
                                .region(at, line.length())
                                .lookingAt());
    }
}
