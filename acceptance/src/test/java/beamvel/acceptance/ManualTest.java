package beamvel.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ManualTest {
    private static final Path DOCS = Shared.ROOT.resolve("docs");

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
                Pattern.compile("]\\(([^):#]+)[)#]")
                        .matcher(Files.readString(page))
                        .results()
                        .filter(link -> !Files.exists(page.resolveSibling(link.group(1))))
                        .forEach(link -> broken.add(page.getFileName() + ": " + link.group(1)));
            }
        }
        assertEquals(List.of(), broken);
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
                for (String word :
                        Pattern.compile(" ").splitAsStream(line).skip(1).toList()) {
                    boolean isPath = word.matches("(land|sea|image|early)(/.*)?") && !words.equals(List.of("demo"));
                    words.add(isPath ? scratch.resolve(word) : word);
                }
                printed.append(Product.run(words.toArray()).expect(0).out());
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
