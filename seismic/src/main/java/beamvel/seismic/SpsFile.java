package beamvel.seismic;

import beamvel.core.BadInputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text of one SEG SPS file, of revision 0 or 2.1. The revision is the one in which its first record reads, since
 * the H00 card is often missing or stale.
 *
 * @param text with line feeds for line ends
 */
public record SpsFile(String name, String text) {
    private static final int MOST_RECORDS = 2_000_000;
    /** The most heap that a record takes once it is read. */
    private static final int BYTES_PER_RECORD = 320;

    private static final int LONGEST_LINE = 1000;
    /** Header cards have their value from this index on. */
    private static final int VALUE_AT = 32;

    private static final Pattern DECIMAL = Pattern.compile("\\d{0,9}[.,]\\d{1,12}|\\b1\\b");

    /** Turns a record into its meaning, or refuses it. */
    interface Parser<T> {
        T parse(SpsRecord record, int line);
    }

    /** The records that start with a letter. Those of the other two kinds are passed over, as one file may hold all. */
    <T> List<T> records(char kind, Parser<T> parser) {
        long count = text.chars().filter(code -> code == '\n').count();
        Limits.require(
                name, "the number of lines", (double) count, MOST_RECORDS, "Keep only the records of this line.");
        Limits.requireHeap(name, "a file of " + count + " lines", BYTES_PER_RECORD * count);
        List<T> records = new ArrayList<>();
        Optional<int[]> starts = Optional.empty();
        int number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String line = withoutMargin(lines.next());
            String where = name + ", line " + ++number;
            char letter = line.isEmpty() ? 'C' : Character.toUpperCase(line.charAt(0));
            if (letter != kind && ("HCSRX#".indexOf(letter) >= 0 || !looksLikeRecord(line))) {
                continue;
            }
            if (letter != kind || line.length() > LONGEST_LINE) {
                throw new BadInputException(
                        where + ": this is no SPS record, which starts with " + kind + " and has 80 columns.",
                        "Correct it, or put C before it. For a plain table, use geometry.table.");
            }
            if (starts.isEmpty()) {
                starts = layoutOf(where, line, kind == 'X', parser);
            }
            if (starts.isPresent() && line.chars().anyMatch(Character::isDigit)) {
                records.add(parser.parse(new SpsRecord(where, line, starts.get(), kind == 'X'), number));
            }
        }
        if (records.isEmpty()) {
            throw new BadInputException(
                    name + ": no line is an SPS record that starts with " + kind + ".",
                    "Give the S records as geometry.sps-sources, the R as geometry.sps-receivers and the X as geometry.sps-relations.");
        }
        return records;
    }

    /** Empty for a title that happens to start with the record's letter. */
    private Optional<int[]> layoutOf(String where, String line, boolean relation, Parser<?> parser) {
        List<SpsRecord.Layout> layouts = new ArrayList<>(List.of(SpsRecord.Layout.values()));
        if (card("H00").filter(card -> !card.contains("2.1")).isPresent()) {
            Collections.swap(layouts, 0, 1);
        }
        List<BadInputException> refusals = new ArrayList<>();
        for (SpsRecord.Layout layout : layouts) {
            try {
                var unused = parser.parse(new SpsRecord(where, line, layout.starts(relation), relation), 0);
                return Optional.of(layout.starts(relation));
            } catch (BadInputException e) {
                refusals.add(e);
            }
        }
        if (looksLikeRecord(line)) {
            throw refusals.get(line.matches(".\"?[,;|\t].*") ? refusals.size() - 1 : 0);
        }
        return Optional.empty();
    }

    /** A row that a spreadsheet left empty is all separators. */
    private static String withoutMargin(String line) {
        int start = 0;
        while (start < line.length() && (line.charAt(start) <= ' ' || "\",;|".indexOf(line.charAt(start)) >= 0)) {
            start++;
        }
        return line.substring(start).stripTrailing();
    }

    private static boolean looksLikeRecord(String line) {
        return line.chars().filter(Character::isDigit).count()
                > Math.max(14, 2 * line.chars().filter(Character::isLetter).count());
    }

    /** The metres in the unit that the header names, by its factor or by its name. */
    OptionalDouble unit() {
        Optional<Matcher> factor = card("H201").map(DECIMAL::matcher).filter(Matcher::find);
        double metres = factor.map(found -> Double.parseDouble(found.group().replace(',', '.')))
                .orElse(0.0);
        if (metres > 0) {
            return OptionalDouble.of(metres);
        }
        String unit = card("H20 ").or(() -> card("H200")).orElse("");
        if (unit.contains("FEET") || unit.contains("FOOT")) {
            return OptionalDouble.of(MapScale.FOOT);
        }
        return unit.contains("METRE") || unit.contains("METER") ? OptionalDouble.of(1) : OptionalDouble.empty();
    }

    /** What follows the code of a header card, in upper case. */
    private Optional<String> card(String code) {
        return text.lines()
                .limit(LONGEST_LINE)
                .map(SpsFile::withoutMargin)
                .filter(line -> line.regionMatches(true, 0, code, 0, code.length()))
                .findFirst()
                .map(line -> line.substring(code.length(), Math.min(line.length(), 3 * VALUE_AT))
                        .toUpperCase(Locale.ROOT));
    }
}
