package beamvel.actors;

import beamvel.core.Axis;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** Which beamvel this is. Two builds of one version may compute differently, so their mathematics is compared too. */
final class Build {
    static final String VERSION =
            Objects.requireNonNullElse(Build.class.getPackage().getImplementationVersion(), "unpackaged") + "+"
                    + checksum();

    private Build() {}

    private static String checksum() {
        try {
            Path source = Path.of(Axis.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            if (Files.isDirectory(source)) {
                return checksum(source);
            }
            try (FileSystem jar = FileSystems.newFileSystem(source)) {
                return checksum(jar.getPath("/"));
            }
        } catch (IOException | URISyntaxException | RuntimeException notPlainFiles) {
            return "unknown";
        }
    }

    private static String checksum(Path root) throws IOException {
        CRC32 crc = new CRC32();
        try (Stream<Path> files = Files.walk(root.resolve("beamvel/core"))) {
            for (Path file : files.filter(path -> path.toString().endsWith(".class"))
                    .sorted()
                    .toList()) {
                crc.update(Files.readAllBytes(file));
            }
        }
        return HexFormat.of().toHexDigits((int) crc.getValue());
    }
}
