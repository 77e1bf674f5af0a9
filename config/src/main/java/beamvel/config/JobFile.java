package beamvel.config;

import beamvel.core.BadInputException;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigUtil;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/** Settings as HOCON text. */
public final class JobFile {
    /** What a run derived from its data. It is written for the record, and skipped when read. */
    private static final String DERIVED = "derived";

    private JobFile() {}

    public static Settings read(Path file) {
        try {
            Map<String, String> values = new TreeMap<>();
            ConfigFactory.parseString(Files.readString(file))
                    .resolve()
                    .withoutPath(DERIVED)
                    .entrySet()
                    .forEach(entry -> values.put(
                            entry.getKey(), String.valueOf(entry.getValue().unwrapped())));
            return Settings.NONE.withAll(values);
        } catch (IOException e) {
            throw new BadInputException(file + ": the job file cannot be read (" + e + ").", "Check the path.");
        } catch (ConfigException e) {
            throw new BadInputException(
                    file + ": " + e.getMessage(), "Write one setting on each line, as key = value.");
        }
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
