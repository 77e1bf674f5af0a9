package beamvel.seismic;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.core.BadInputException;
import beamvel.core.Numbers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.function.Executable;

/** Made-up traces and files for the readers' tests. */
final class Made {
    private Made() {}

    /** A Ricker pulse of 40 Hz, in 200 samples at 1 ms, over a little noise. */
    static double[] pulse(double time, double size, Random random) {
        return Numbers.tabulate(200, i -> {
            double square = Numbers.square(Math.PI * 40 * (i / 1e3 - time));
            return size * (1 - 2 * square) * Math.exp(-square) + 0.001 * random.nextGaussian();
        });
    }

    static Path write(Path file, byte[] bytes) {
        try {
            return Files.write(file, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    static void assertRefused(Executable reading, String... phrases) {
        String message = assertThrows(BadInputException.class, reading).getMessage();
        for (String phrase : phrases) {
            assertTrue(message.contains(phrase), "no \"" + phrase + "\" in: " + message);
        }
    }
}
