package beamvel.config;

import beamvel.core.BadInputException;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigOrigin;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Settings as HOCON text. */
public final class JobFile {
    /** What a run derived from its data. It is written for the record, and skipped when read. */
    private static final String DERIVED = "derived";

    static final String SYNTAX = "Write one setting on each line, as key = value, and put # before any other text.";

    private JobFile() {}

    /** A relative path in the file starts at the file's folder. */
    public static Settings read(Path file) {
        try {
            List<Map.Entry<String, ConfigValue>> entries = new ArrayList<>(new JobFileParser(file, 0)
                    .parse()
                    .resolve()
                    .withoutPath(DERIVED)
                    .entrySet());
            entries.sort(Comparator.comparingInt((Map.Entry<String, ConfigValue> entry) ->
                            entry.getValue().origin().lineNumber())
                    .thenComparing(Map.Entry::getKey));
            Settings settings = Settings.NONE;
            for (Map.Entry<String, ConfigValue> entry : entries) {
                settings =
                        with(settings, String.join(".", ConfigUtil.splitPath(entry.getKey())), entry.getValue(), file);
            }
            return settings;
        } catch (ConfigException e) {
            String place = e.origin() == null ? "" : e.origin().description() + ": ";
            String cause =
                    String.valueOf(e.getMessage()).replace(place, "").replaceFirst("(?s) \\(if you intended.*", "");
            throw new BadInputException((e.origin() == null ? file : placeOf(e.origin())) + ": " + cause, SYNTAX);
        }
    }

    private static Settings with(Settings settings, String name, ConfigValue value, Path file) {
        try {
            Key<?> key = Keys.named(name);
            String text = String.valueOf(value.unwrapped());
            return settings.with(name, key.isFile() ? Key.resolve(file, text) : text);
        } catch (BadInputException e) {
            String[] parts = String.valueOf(e.getMessage()).split("\n", 2);
            throw new BadInputException(placeOf(value.origin()) + ": " + parts[0], parts[1]);
        }
    }

    private static String placeOf(ConfigOrigin origin) {
        return origin.description().replaceFirst(": (\\d+)(-\\d+)?$", ", line $1");
    }

    /** Every key with its meaning and value, then the derived choices. The text is a valid job file. */
    public static String render(Settings settings, Map<String, String> derived) {
        StringBuilder text = new StringBuilder();
        for (Key<?> key : Keys.ALL) {
            text.append("# ")
                    .append(key.meaning())
                    .append(key.unit().isEmpty() ? "" : " [" + key.unit() + "]")
                    .append('\n')
                    .append(settings.find(key)
                            .map(value -> key.name() + " = " + literal(value))
                            .orElse("# " + key.name() + " ="))
                    .append("\n\n");
        }
        if (!derived.isEmpty()) {
            text.append("# Derived from the data; not read back.\n");
        }
        derived.forEach((name, value) -> text.append(DERIVED + ".")
                .append(name)
                .append(" = ")
                .append(value.matches("[-\\w.]+") ? value : ConfigUtil.quoteString(value))
                .append('\n'));
        return text.toString();
    }

    private static String literal(Object value) {
        return value instanceof Number || value instanceof Boolean
                ? value.toString()
                : ConfigUtil.quoteString(value.toString());
    }
}
