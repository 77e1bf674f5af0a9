package beamvel.config;

import beamvel.core.BadInputException;
import beamvel.core.Text;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * One setting, with its default, unit and meaning.
 *
 * @param fallback the default; empty when it is derived from the data or there is none
 * @param expects what a valid value looks like, to complete "must be ..."
 * @param parser gives an empty result for a text that is not valid
 */
public record Key<T>(
        String name,
        Optional<T> fallback,
        String unit,
        String meaning,
        String expects,
        Function<String, Optional<T>> parser) {
    private static final String PATH = "a path";

    public static Key<Double> number(String name, double least, double most, String unit, String meaning) {
        return new Key<>(
                name,
                Optional.empty(),
                unit,
                meaning,
                ("a number from " + Text.number(least) + " to " + Text.number(most) + " " + unit).strip(),
                text -> parseNumber(text).filter(value -> value >= least && value <= most));
    }

    public static Key<Integer> whole(String name, int least, int most, String unit, String meaning) {
        return new Key<>(
                name,
                Optional.empty(),
                unit,
                meaning,
                "a whole number from " + least + " to " + most,
                text -> parseNumber(text)
                        .filter(value -> value >= least && value <= most && value % 1 == 0)
                        .map(Double::intValue));
    }

    public static Key<Boolean> flag(String name, boolean fallback, String meaning) {
        Map<String, Boolean> words =
                Map.of("true", true, "yes", true, "on", true, "false", false, "no", false, "off", false);
        return new Key<>(
                name,
                Optional.of(fallback),
                "",
                meaning,
                "true or false",
                text -> Optional.ofNullable(words.get(text.toLowerCase(Locale.ROOT))));
    }

    public static Key<String> choice(String name, List<String> choices, String meaning) {
        return new Key<>(
                name,
                Optional.empty(),
                "",
                meaning,
                "one of " + String.join(", ", choices),
                text -> choices.stream().filter(text::equalsIgnoreCase).findFirst());
    }

    /** A path, made absolute so that a run can be resumed from any folder. */
    public static Key<Path> file(String name, String meaning) {
        return new Key<>(
                name,
                Optional.empty(),
                "",
                meaning,
                PATH,
                text -> parsePath(text).map(path -> path.toAbsolutePath().normalize()));
    }

    boolean isFile() {
        return expects.equals(PATH);
    }

    /** A path as seen from the folder of the file that names it. */
    static String resolve(Path file, String text) {
        return parsePath(text.strip())
                .map(path -> file.resolveSibling(path).toString())
                .orElse(text);
    }

    private static Optional<Path> parsePath(String text) {
        try {
            return Optional.of(text)
                    .filter(path -> !path.isEmpty())
                    .map(path -> Path.of(
                            path.startsWith("~/") ? System.getProperty("user.home") + path.substring(1) : path));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    public Key<T> orElse(T value) {
        return new Key<>(name, Optional.of(value), unit, meaning, expects, parser);
    }

    T parse(String text) {
        String value = text.strip();
        return parser.apply(value)
                .orElseThrow(() -> new BadInputException(
                        name + " cannot be \"" + text + "\".",
                        Decimal.mayBeGrouped(value)
                                ? "Its comma may be a decimal mark or separate thousands: write a point, or no comma."
                                : "It must be " + expects + "."));
    }

    private static Optional<Double> parseNumber(String text) {
        return Decimal.isNumber(text) && !Decimal.mayBeGrouped(text)
                ? Optional.of(Decimal.parse(text))
                : Optional.empty();
    }
}
