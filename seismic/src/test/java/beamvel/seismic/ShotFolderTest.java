package beamvel.seismic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShotFolderTest {
    @TempDir
    Path folder;

    private static byte[] shot(double size) {
        return new Seg2Shot()
                .add(Made.pulse(0.1, size, new Random(1)), "SAMPLE_INTERVAL 0.001")
                .bytes();
    }

    private LineFiles open(Path path) {
        return LineFiles.open(List.of(path), ReadOptions.Coding.AS_STATED);
    }

    @Test
    void manyShotsAreReadInNaturalOrderPastTheirNotes() throws IOException {
        for (int number = 1; number <= 300; number++) {
            Made.write(
                    folder.resolve((number % 2 == 0 ? "Shot" : "shot0") + number + ".dat"),
                    number % 7 == 0 ? Made.gzip(shot(number)) : shot(number));
        }
        Files.writeString(folder.resolve("log.dat"), "wind from noon\n", StandardCharsets.UTF_16);
        Made.write(folder.resolve("site.jpg"), HexFormat.of().parseHex("ffd8ffe0" + "00".repeat(5000)));
        Made.write(folder.resolve("Thumbs.db"), new byte[9000]);
        Made.write(folder.resolve("._shot1.dat"), new byte[4096]);
        Files.createDirectory(folder.resolve("run"));
        try (LineFiles files = open(folder)) {
            assertEquals(3, files.passedOver().size());
            assertEquals(300, files.traces());
            for (int trace = 0; trace < 300; trace++) {
                assertEquals(trace + 1, files.samples(trace)[100], 0.01);
            }
        }
    }

    @Test
    void aDamagedShotIsNoNote() {
        Made.assertRefused(() -> open(folder), "no SEG-Y, SU or SEG-2 file");
        Made.write(folder.resolve("1.dat"), shot(1));
        byte[] damaged = shot(2);
        damaged[0] = 0;
        Made.write(folder.resolve("2.dat"), damaged);
        Made.assertRefused(() -> open(folder), "2.dat");
    }

    @Test
    void onlyTheShotsMakeTheFingerprint() throws IOException {
        Made.write(folder.resolve("1.dat"), shot(1));
        String first = ShotFolder.of(folder).fingerprint();
        Files.writeString(folder.resolve("notes.txt"), "rain");
        assertEquals(first, ShotFolder.of(folder).fingerprint());
        Made.write(folder.resolve("1.dat"), shot(2));
        assertNotEquals(first, ShotFolder.of(folder).fingerprint());
    }

    @Test
    void gzipThatIsCutOrBoundlessIsRefused() throws IOException {
        byte[] packed = Made.gzip(shot(1));
        Path file = folder.resolve("shot");
        Made.assertRefused(
                () -> open(Made.write(file, Arrays.copyOf(packed, packed.length - 20))), "gzip", "truncated");
        byte[] megabyte = Made.gzip(new byte[1 << 20]);
        try (OutputStream out = Files.newOutputStream(file)) {
            for (int i = 0; i < 2000; i++) {
                out.write(megabyte);
            }
        }
        Made.assertRefused(() -> open(file), "200 times", "limit");
        // A large file is refused as early, and not only after 200 times its size has been written.
        try (RandomAccessFile large = new RandomAccessFile(file.toFile(), "rw")) {
            large.setLength(1L << 30);
        }
        Made.assertRefused(() -> open(file), "200 times", "limit");
    }
}
