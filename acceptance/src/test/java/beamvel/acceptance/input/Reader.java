package beamvel.acceptance.input;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.app.job.Inputs;
import beamvel.config.Settings;
import beamvel.core.BadInputException;
import beamvel.core.Warning;
import beamvel.seismic.Survey;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Opens lines as a job with the given {@code KEY=VALUE} settings would. */
final class Reader {
    private Reader() {}

    static Survey open(Path file, String... assignments) {
        Settings settings = Settings.NONE;
        for (String assignment : assignments) {
            settings = settings.withAssignment(assignment);
        }
        return Survey.open(List.of(file), Inputs.readOptions(settings));
    }

    static String warnings(Path file, String... assignments) {
        try (Survey survey = open(file, assignments)) {
            return survey.warnings().stream().map(Warning::text).collect(Collectors.joining("\n"));
        }
    }

    static void assertMentions(String text, String... phrases) {
        for (String phrase : phrases) {
            assertTrue(text.contains(phrase), "no \"" + phrase + "\" in: " + text);
        }
    }

    static void assertRefused(Path file, String... phrases) {
        assertMentions(
                assertThrows(BadInputException.class, () -> open(file).close()).getMessage(), phrases);
    }
}
