package beamvel.config;

import beamvel.core.BadInputException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The columns of a table of check shots. Each is named by its quantity and its unit, as in {@code depth_ft} or "TWT
 * (ms)"; the units may instead stand on the next line.
 *
 * @param names in lower case and without punctuation
 * @param line the index of the header; −1 if the file is numbers alone
 */
record CheckShotHeader(List<String> names, char separator, int line, int firstRow) {
    static final String USUAL = "x,y,depth_m,one_way_time_s";

    private static final int MOST_TITLE_LINES = 200;
    private static final String LENGTH = "(?:in)?(?<unit>m|met(?:er|re)s?|f|ft|feet|km)?";
    private static final String DURATION = "(?:in)?(?<unit>s|secs?|seconds?|ms|msecs?|milliseconds?)?";

    /** Vertical depths come before measured ones, and one-way times before two-way ones. */
    static final List<Pattern> DEPTHS = patterns(
            LENGTH,
            "tvdss|tvdmsl|tvdsrd|tvdsd",
            "tvd|trueverticaldepth|verticaldepth|depthtvd",
            "depth|dept|z",
            "md|measureddepth|depthmd");

    static final List<Pattern> ONE_WAY = patterns(
            DURATION, "(?:vertical)?(?:oneway|1way)(?:vertical)?(?:travel)?(?:time)?|owtt?|timeowt|timeoneway");
    static final List<Pattern> TWO_WAY = patterns(
            DURATION, "(?:vertical)?(?:twoway|2way)(?:vertical)?(?:travel)?(?:time)?|twtt?|timetwt|timetwoway");
    static final List<Pattern> ANY_TIME = patterns(DURATION, "t|time|traveltime");
    static final List<Pattern> EAST = patterns(LENGTH, "x|east|easting|xcoord|utmx|wellx", "lon|long|longitude");
    static final List<Pattern> NORTH = patterns(LENGTH, "y|north|northing|ycoord|utmy|welly", "lat|latitude");
    static final List<Pattern> NAME = patterns("(?<unit>)", "well|wellname|name|uwi|wellid");

    /** @param unit empty if the header gives none */
    record Column(int index, String name, String unit) {}

    private static List<Pattern> patterns(String unit, String... quantities) {
        return Arrays.stream(quantities)
                .map(quantity -> Pattern.compile("(?:" + quantity + ")" + unit))
                .toList();
    }

    static CheckShotHeader find(Path file, List<String> lines) {
        for (int i = 0; i < Math.min(lines.size(), MOST_TITLE_LINES); i++) {
            for (char separator : Cells.SEPARATORS) {
                CheckShotHeader header = at(lines, i, separator);
                if (header.has(DEPTHS) && (header.has(ONE_WAY) || header.has(TWO_WAY) || header.has(ANY_TIME))) {
                    return header;
                }
            }
        }
        // A comment may name columns that were not understood, so only a file of numbers alone has the usual ones.
        String first =
                lines.stream().filter(line -> !line.isBlank()).findFirst().orElse("");
        for (char separator : Cells.SEPARATORS) {
            List<String> cells = Cells.of(first, separator);
            if (cells.size() == 4 && cells.stream().allMatch(Decimal::isNumber)) {
                return new CheckShotHeader(namesIn(USUAL, ','), separator, -1, 0);
            }
        }
        throw new BadInputException(
                file + ": this is no LAS file, and no line names a column of depths and one of times.",
                "Start a table of check shots with the line " + USUAL + "; depth_ft and two_way_time_ms are read too.");
    }

    private static CheckShotHeader at(List<String> lines, int index, char separator) {
        List<String> names = namesIn(lines.get(index), separator);
        List<String> units = index + 1 < lines.size() ? namesIn(lines.get(index + 1), separator) : List.of();
        if (units.size() > names.size()
                || units.stream().allMatch(String::isEmpty)
                || !units.stream().allMatch(unit -> unit.matches(LENGTH) || unit.matches(DURATION))
                || (separator == ' ' && units.size() < names.size())) {
            return new CheckShotHeader(names, separator, index, index + 1);
        }
        return new CheckShotHeader(
                IntStream.range(0, names.size())
                        .mapToObj(i -> names.get(i)
                                + (i < units.size() && !names.get(i).endsWith(units.get(i)) ? units.get(i) : ""))
                        .toList(),
                separator,
                index,
                index + 2);
    }

    /** The header may be commented out, as NumPy and gnuplot have it. A unit in brackets stays with its name. */
    static List<String> namesIn(String line, char separator) {
        String plain = line.replaceFirst("^ *#+", "");
        return Cells.of(separator == ' ' ? plain.replaceAll("(?<=[^\\s)\\]]) (?=[(\\[])", "") : plain, separator)
                .stream()
                .map(name -> name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", ""))
                .toList();
    }

    private boolean has(List<Pattern> quantity) {
        return quantity.stream().anyMatch(pattern -> names.stream().anyMatch(pattern.asMatchPredicate()));
    }

    /** The column that the first possible pattern names. Two of one name are refused. */
    Optional<Column> column(Path file, List<Pattern> quantity) {
        for (Pattern pattern : quantity) {
            for (int i = 0; i < names.size(); i++) {
                Matcher matcher = pattern.matcher(names.get(i));
                if (!matcher.matches()) {
                    continue;
                }
                if (names.lastIndexOf(names.get(i)) != i) {
                    throw WellData.error(
                            file, line, "two columns are named " + names.get(i) + ".", "Keep one of them.");
                }
                return Optional.of(new Column(i, names.get(i), Objects.requireNonNullElse(matcher.group("unit"), "")));
            }
        }
        return Optional.empty();
    }
}
