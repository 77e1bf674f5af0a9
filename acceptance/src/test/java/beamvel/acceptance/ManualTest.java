package beamvel.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ManualTest {
    private static final Path DOCS = Shared.ROOT.resolve("docs");

    /** A word of a tutorial that names one of its folders, perhaps as the value of a key. */
    private static final Pattern PATH = Pattern.compile("((?:.*=)?)((?:land|sea|tied|image|early)(?:/.*)?)");

    @TempDir
    Path scratch;

    @Test
    void noLinkIsBroken() throws IOException {
        List<String> broken = new ArrayList<>();
        try (Stream<Path> pages = Files.list(DOCS)) {
            for (Path page : Stream.concat(
                            Stream.of(Shared.ROOT.resolve("README.md")),
                            pages.filter(file -> file.toString().endsWith(".md")))
                    .toList()) {
                Pattern.compile("]\\(([^):#]*)(?:#([^)]*))?\\)")
                        .matcher(Files.readString(page))
                        .results()
                        .filter(link -> !leadsSomewhere(
                                link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1)), link.group(2)))
                        .forEach(link -> broken.add(page.getFileName() + ": " + link.group()));
            }
        }
        assertEquals(List.of(), broken);
    }

    private static boolean leadsSomewhere(Path file, @Nullable String anchor) {
        if (anchor == null || !Files.exists(file)) {
            return Files.exists(file);
        }
        try (Stream<String> lines = Files.lines(file)) {
            return lines.filter(line -> line.startsWith("#"))
                    .map(heading -> heading.toLowerCase(Locale.ROOT)
                            .replaceAll("^#+ |[^\\p{L}\\d -]", "")
                            .replace(' ', '-'))
                    .anyMatch(anchor::equals);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The demos print their error, which must be within what is asked of such lines. */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"land, 2.8", "marine, 2.0"})
    void aTutorialWorksAsWritten(String kind, double worst) throws IOException {
        StringBuilder printed = new StringBuilder();
        for (String line : Files.readAllLines(DOCS.resolve("tutorial-" + kind + ".md"))) {
            if (line.startsWith("beamvel ")) {
                List<Object> words = new ArrayList<>();
                for (String word : Pattern.compile(" ")
                        .splitAsStream(line.replaceFirst(" *#.*", ""))
                        .skip(1)
                        .toList()) {
                    Matcher path = PATH.matcher(word);
                    boolean isPath = path.matches() && !words.equals(List.of("demo"));
                    words.add(isPath ? path.group(1) + scratch.resolve(path.group(2)) : word);
                }
                int status = line.endsWith("# exits with 75") ? 75 : 0;
                printed.append(Product.run(words.toArray()).expect(status).out());
            }
        }
        Matcher error = Pattern.compile("([\\d.]+) % in velocity \\(RMS\\), ([\\d.]+) % in depth")
                .matcher(printed);
        assertTrue(
                error.find()
                        && Double.parseDouble(error.group(1)) <= worst
                        && Double.parseDouble(error.group(2)) <= worst,
                printed::toString);
    }
}
