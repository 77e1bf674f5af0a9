package beamvel.config;

import beamvel.core.BadInputException;
import beamvel.core.Text;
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
                "a path",
                text -> Optional.of(text)
                        .filter(path -> !path.isEmpty() && path.indexOf(0) < 0)
                        .map(path -> Path.of(path).toAbsolutePath().normalize()));
    }

    public Key<T> orElse(T value) {
        return new Key<>(name, Optional.of(value), unit, meaning, expects, parser);
    }

    T parse(String text) {
        return parser.apply(text.strip())
                .orElseThrow(() ->
                        new BadInputException(name + " cannot be \"" + text + "\".", "It must be " + expects + "."));
    }

    private static Optional<Double> parseNumber(String text) {
        return text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
                ? Optional.of(Double.parseDouble(text))
                : Optional.empty();
    }
}
