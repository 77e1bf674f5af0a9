package beamvel.app.cli;

import beamvel.config.Key;
import beamvel.config.Keys;
import beamvel.core.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The text of docs/settings.md, made from the keys themselves. */
final class SettingsManual {
    private SettingsManual() {}

    static String markdown() {
        StringBuilder text = new StringBuilder("""
                <!-- Generated: ./beamvel config --markdown > docs/settings.md -->
                # Settings

                No setting is needed for a line with ordinary headers. Give one as `--set KEY=VALUE`, or several in a job
                file with `--config FILE`; `--set` wins. `beamvel config` prints a job file to start from, and each run
                keeps its own in `job.conf`. A key with no default is derived from the data, or unused, unless it is set.
                """);
        Map<String, List<Key<?>>> groups = Keys.ALL.stream()
                .collect(Collectors.groupingBy(
                        key -> key.name().replaceFirst("\\..*", ""), LinkedHashMap::new, Collectors.toList()));
        groups.forEach((group, keys) -> {
            text.append("\n## " + group + "\n\n| Key | Default | Unit | Values | Meaning |\n|---|---|---|---|---|\n");
            for (Key<?> key : keys) {
                String fallback = key.fallback()
                        .map(value -> value instanceof Double number ? Text.number(number) : value.toString())
                        .orElse("");
                text.append(Stream.of("`" + key.name() + "`", fallback, key.unit(), key.expects(), key.meaning())
                        .map(cell ->
                                cell.replace("|", "\\|").replace("<", "&lt;").replace('\n', ' '))
                        .collect(Collectors.joining(" | ", "| ", " |\n")));
            }
        });
        return text.toString();
    }
}
