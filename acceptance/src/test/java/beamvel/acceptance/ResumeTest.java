package beamvel.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResumeTest {
    @TempDir
    Path scratch;

    private byte[] model(String run) throws IOException {
        return Files.readAllBytes(scratch.resolve(run).resolve("velocity.sgy"));
    }

    private List<String> iterations(String run) throws IOException {
        return Files.readAllLines(scratch.resolve(run).resolve("run.log")).stream()
                .map(line -> line.substring(line.indexOf(' ') + 1))
                .filter(line -> line.startsWith("iteration"))
                .toList();
    }

    @Test
    void killsThreadsAndKernelsChangeNoByte() throws IOException {
        Path line = SmallLine.write(scratch);
        Product.run("invert", line, "--out", scratch.resolve("calm"), "--threads", 2)
                .expect(0);

        Path run = scratch.resolve("killed");
        Product.killAt("stacked", "invert", line, "--out", run);
        assertTrue(Product.run("status", run, "--json").out().contains("\"state\":\"interrupted\""));
        Product.killAt("iteration 1 ", "resume", run);
        Product.killAt("iteration 7 ", "invert", line, "--out", run);
        int committed =
                (int) Product.number(Product.run("status", run, "--json").out(), "iteration");
        String last = Product.execute(Product.command(List.of(), "resume", run))
                .expect(0)
                .err();
        assertEquals(
                iterations("calm").stream().skip(committed + 1L).toList(),
                last.lines().filter(text -> text.startsWith("iteration")).toList());
        assertEquals(iterations("killed").stream().distinct().toList(), iterations("killed"));
        assertArrayEquals(model("calm"), model("killed"));
        assertTrue(Product.run("status", run, "--json").out().contains("\"state\":\"finished\""));

        Product.Result single = Product.execute(Product.command(
                List.of("-Dbeamvel.scalar=true"), "invert", line, "--out", scratch.resolve("single"), "--threads", 1));
        assertTrue(single.expect(0).err().contains("scalar kernels"));
        assertArrayEquals(model("calm"), model("single"));

        Path late = scratch.resolve("late");
        Product.killAt("stage: migration", "invert", line, "--out", late);
        Product.killAt("stacked", "resume", late);
        Product.run("resume", late).expect(0);
        // With no stage left to run beside, these are drawn at the end instead of ahead.
        List<String> drawn = List.of("stack.sgy", "stack.png", "gathers.png", "velocity.png");
        for (String file : drawn) {
            Files.delete(late.resolve(file));
        }
        Product.run("resume", late).expect(0);
        List<String> files = new ArrayList<>(drawn);
        files.addAll(List.of("image.sgy", "image-gathers.sgy", "uncertainty.sgy", "depth-uncertainty.sgy"));
        for (String file : files) {
            for (String other : List.of("late", "single")) {
                assertEquals(
                        -1,
                        Files.mismatch(
                                scratch.resolve("calm").resolve(file),
                                scratch.resolve(other).resolve(file)),
                        other + " " + file);
            }
        }
    }
}
