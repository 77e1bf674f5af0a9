package beamvel.storage;

import beamvel.core.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The store's format version. It is a text file, so that it can be checked before anything is opened or locked. */
final class StoreFormat {
    private static final String PREFIX = "beamvel store, format ";
    private static final Pattern LINE = Pattern.compile(PREFIX + "([1-9]\\d{0,8})\n");

    private StoreFormat() {}

    static void requireReadable(RunFolder folder) {
        int version = versionOf(folder);
        if (version > RunStore.FORMAT) {
            throw new BadInputException(
                    folder.path() + ": this run was made by a newer beamvel: its format is " + version
                            + ", and this version reads up to " + RunStore.FORMAT + ".",
                    "Use the newer version, or choose another folder.");
        }
    }

    /** 0 if the file is absent. */
    private static int versionOf(RunFolder folder) {
        Path file = folder.storeFile("format");
        if (!Files.exists(file)) {
            return 0;
        }
        Matcher line;
        try {
            line = LINE.matcher(Files.readString(file, StandardCharsets.ISO_8859_1));
        } catch (IOException e) {
            throw StoreException.cannot("read " + file, e);
        }
        if (!line.matches()) {
            throw new StoreException(
                    file + " is damaged, so the format of this run is unknown.",
                    "If no newer beamvel made the run, delete that file and repeat the command.");
        }
        return Integer.parseInt(line.group(1));
    }

    /** Marks a store before it is written to, and returns whether it had no mark. What an older format wrote is upgraded as it is read. */
    static boolean mark(RunFolder folder) {
        Path file = folder.storeFile("format");
        int version = versionOf(folder);
        if (version >= RunStore.FORMAT) {
            return false;
        }
        try {
            Files.createDirectories(folder.store());
            Path partial = Files.writeString(
                    folder.storeFile("format.partial"),
                    PREFIX + RunStore.FORMAT + "\n",
                    StandardOpenOption.CREATE,
                    StandardOpenOption.TRUNCATE_EXISTING,
                    StandardOpenOption.DSYNC);
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            return version == 0;
        } catch (IOException e) {
            throw StoreException.cannot("write " + file, e);
        }
    }
}
