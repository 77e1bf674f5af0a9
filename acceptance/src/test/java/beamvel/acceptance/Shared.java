package beamvel.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** The reference data beside the project, and the outside programs that judge results. */
public final class Shared {
    public static final Path ROOT =
            Path.of(System.getProperty("beamvel.root", "..")).toAbsolutePath().normalize();
    public static final String PYTHON = "/usr/bin/python3";

    private Shared() {}

    /** Skips the test where something it needs is absent, except in CI, where it fails. */
    public static void require(boolean present, String what) {
        if (System.getenv("CI") != null) {
            assertTrue(present, what + " is missing");
        }
        Assumptions.assumeTrue(present, "needs " + what);
    }

    public static Path path(String relative) {
        Path path = ROOT.resolveSibling("shared").resolve(relative);
        require(Files.exists(path), "../shared/" + relative);
        return path;
    }

    /** Runs Python with a module that it needs, and returns what it printed. */
    public static String python(String module, Object... arguments) {
        require(
                Files.isExecutable(Path.of(PYTHON))
                        && Product.execute(List.of(PYTHON, "-c", "import " + module))
                                        .status()
                                == 0,
                "python3-" + module);
        Product.Result result = Product.execute(
                Stream.concat(Stream.of(PYTHON, "-B"), Arrays.stream(arguments).map(Object::toString))
                        .toList());
        assertEquals(0, result.status(), result.err());
        return result.out();
    }

    /** The reference scorer's JSON for a run on a reference survey. */
    public static String score(String survey, Path run) {
        return python("numpy", path("surveys/score.py"), path("surveys/" + survey), run);
    }
}
