package beamvel.storage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The names of the files that beamvel has written into a folder, and so may write again. */
final class OwnFiles {
    /** For files that are written where there is no store, or none yet: an export, or a demo's survey. */
    private static final String WITHOUT_STORE = ".beamvel-files";

    private OwnFiles() {}

    static Set<String> in(RunFolder folder) {
        Set<String> names = new HashSet<>();
        for (Path list : List.of(folder.storeFile("files"), folder.path().resolve(WITHOUT_STORE))) {
            try {
                if (Files.exists(list)) {
                    new String(Files.readAllBytes(list), StandardCharsets.UTF_8)
                            .lines()
                            .forEach(names::add);
                }
            } catch (IOException e) {
                throw StoreException.cannot("read " + list, e);
            }
        }
        return names;
    }

    /** To be called before the file appears. The line break comes first, to end a line that a full disk cut short. */
    static void add(RunFolder folder, String name) throws IOException {
        Files.writeString(
                folder.holdsRun() ? folder.storeFile("files") : folder.path().resolve(WITHOUT_STORE),
                "\n" + name,
                StandardOpenOption.CREATE,
                StandardOpenOption.APPEND,
                StandardOpenOption.DSYNC);
    }
}
