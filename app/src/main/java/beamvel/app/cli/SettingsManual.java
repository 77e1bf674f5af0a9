package beamvel.app.cli;

import beamvel.config.Key;
import beamvel.config.Keys;
import beamvel.core.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The text of docs/settings.md, made from the keys themselves. */
final class SettingsManual {
    /** The end of a meaning that gives a plain number for the unset key, such as a header field's standard byte. */
    private static final Pattern STANDARD = Pattern.compile(" Unset: (\\d+)\\.$");

    private SettingsManual() {}

    static String markdown() {
        StringBuilder text = new StringBuilder("""
                <!-- Generated: ./beamvel config --markdown > docs/settings.md -->
                # Settings

                A line with ordinary headers needs no setting. Give one as `--set KEY=VALUE`, or several in a job file with
                `--config FILE`; `--set` wins. `beamvel config` prints a job file to start from, and each run keeps its own in
                `job.conf`. Keys are shown with their defaults. One without is derived from the data, or unused.
                """);
        grouped(Keys.ALL, key -> key.name().replaceFirst("\\..*", "")).forEach((group, keys) -> {
            text.append("\n## " + group + "\n\n| Key | Values | Meaning |\n|---|---|---|\n");
            grouped(keys, key -> cell(values(key)) + " | " + cell(meaning(key)))
                    .forEach((description, alike) -> text.append(alike.stream()
                            .map(SettingsManual::withDefault)
                            .collect(Collectors.joining(", ", "| ", " | " + description + " |\n"))));
        });
        return text.toString();
    }

    private static Map<String, List<Key<?>>> grouped(List<Key<?>> keys, Function<Key<?>, String> by) {
        return keys.stream().collect(Collectors.groupingBy(by, LinkedHashMap::new, Collectors.toList()));
    }

    private static String withDefault(Key<?> key) {
        Optional<String> fallback = key.fallback()
                .map(value -> value instanceof Double number ? Text.number(number) : value.toString())
                .or(() -> STANDARD.matcher(key.meaning()).results().findFirst().map(found -> found.group(1)));
        return "`" + key.name() + fallback.map(value -> "=" + value).orElse("") + "`";
    }

    /** The sentence of the key's error message, as short as a table wants it. */
    private static String values(Key<?> key) {
        return key.expects()
                .replaceFirst("^a whole number from", "integer")
                .replaceFirst("^(a number from|one of|a) ", "")
                .replace(" to ", "…")
                .replace("true or false", "boolean");
    }

    private static String meaning(Key<?> key) {
        return STANDARD.matcher(key.meaning()).replaceFirst("");
    }

    private static String cell(String text) {
        return text.replace("|", "\\|").replace("<", "&lt;").replace('\n', ' ');
    }
}
