package beamvel.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MigrateTest {
    @TempDir
    Path scratch;

    private Path table(String rows) throws IOException {
        return Files.writeString(scratch.resolve("model.csv"), "x_m,depth_m,velocity_m_s\n" + rows);
    }

    @Test
    void gradientHasItsReflectorsInPlaceAndFlatGathers() throws IOException {
        Path survey = Shared.path("surveys/gradient/survey.su");
        Path run = scratch.resolve("run");
        Product.run(
                        "migrate",
                        survey,
                        "--velocity",
                        table("0,0,1700\n0,2500,3200\n5000,0,2100\n5000,2500,3600\n"),
                        "--out",
                        run,
                        "--set",
                        "migrate.dz=4",
                        "--set",
                        "migrate.depth=2000",
                        "--set",
                        "migrate.offset-classes=6")
                .expect(0);
        String found = Shared.python(
                "segyio, scipy", Shared.ROOT.resolve("acceptance/src/test/python/check_image.py"), survey, run);
        System.out.println(found);
        assertEquals(
                List.of(25.0, 4.0, 2000.0, 6.0),
                Stream.of("dx", "dz", "depth", "classes")
                        .map(name -> Product.number(found, name))
                        .toList());
        assertTrue(Product.number(found, "depth_error_m") < 3 && Product.number(found, "moveout_m") < 3, found);
    }

    @Test
    void aRunFolderGivesTheImageOfItsInversionOnAnyThreads() throws IOException {
        Path line = TinyLine.write(scratch);
        Path run = scratch.resolve("run");
        Path again = scratch.resolve("again");
        Product.run("invert", line, "--out", run, "--threads", 1, "--set", "trust.error-bars=false")
                .expect(0);
        assertTrue(Files.readString(run.resolve("report.html")).contains("Image gather at"));
        assertTrue(Product.run("migrate", line, "--velocity", run, "--out", again, "--threads", 3)
                .expect(0)
                .out()
                .contains("those of the inversion"));
        for (String name : List.of("image.sgy", "image-gathers.sgy")) {
            assertEquals(-1, Files.mismatch(run.resolve(name), again.resolve(name)), name);
        }
        Product.run("migrate", line, "--velocity", run.resolve("velocity.sgy"), "--out", scratch.resolve("file"))
                .expect(0);

        Path bare = scratch.resolve("bare");
        Product.run(
                        "invert",
                        line,
                        "--out",
                        bare,
                        "--set",
                        "output.image=false",
                        "--set",
                        "output.time=true",
                        "--set",
                        "trust.error-bars=false")
                .expect(0);
        assertFalse(Files.exists(bare.resolve("image.sgy")));
        assertEquals(-1, Files.mismatch(run.resolve("velocity.sgy"), bare.resolve("velocity.sgy")));
        assertRefused(List.of("in time", "The line runs from"), line, "--velocity", bare.resolve("velocity-time.sgy"));
        assertRefused(
                List.of("are not velocities", "The line runs from"), line, "--velocity", run.resolve("image.sgy"));
    }

    @Test
    void aModelOrAnImageThatCannotWorkIsRefusedAtOnce() throws IOException {
        Path line = Shared.path("surveys/gradient/survey.su");
        assertRefused(List.of("--velocity"), line);
        assertRefused(
                List.of("does not cover", "from 1000 to 1500 m", "to 4000 m"),
                line,
                "--velocity",
                table("1000,0,2000\n1500,0,2100\n"));
        Path model = table("0,0,2000\n");
        assertRefused(List.of("migrate.dz"), line, "--velocity", model, "--set", "migrate.dz=0.01");
        assertRefused(
                List.of("migrate.offset-classes", "memory"),
                line,
                "--velocity",
                model,
                "--set",
                "migrate.dz=0.1",
                "--set",
                "migrate.offset-classes=10000");
    }

    private void assertRefused(List<String> words, Object... arguments) {
        Path run = scratch.resolve("refused");
        Product.Result result = Product.run(Stream.concat(Stream.of("migrate", "--out", run), Arrays.stream(arguments))
                .toArray());
        assertEquals(2, result.status(), result.err());
        words.forEach(word -> assertTrue(result.err().contains(word), result.err()));
        assertFalse(Files.exists(run));
    }
}
