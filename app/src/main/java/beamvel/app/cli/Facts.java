package beamvel.app.cli;

import beamvel.app.output.Json;
import beamvel.core.Text;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prints named values for a person or for a script. */
final class Facts {
    private Facts() {}

    static void print(Map<String, @Nullable Object> facts, boolean json, PrintWriter out) {
        if (json) {
            out.println(Json.of(facts));
            return;
        }
        facts.forEach((name, value) -> {
            for (Object item : value instanceof List<?> list
                    ? list
                    : Stream.ofNullable(value).toList()) {
                out.println(Text.format(
                        "%-20s %s",
                        name.replace('_', ' '), item instanceof Double number ? Text.number(number) : item));
            }
        });
    }
}
