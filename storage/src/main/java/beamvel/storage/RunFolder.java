package beamvel.storage;

import beamvel.core.BadInputException;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A job's folder: its output files, its store, and the lock that keeps a second process out. */
public record RunFolder(Path path) {
    /** Writes the content of a file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    Path store() {
        return path.resolve("store");
    }

    Path database() {
        return store().resolve("db");
    }

    /** The store's files beside the database. Their prefix tells a store from a user's folder of the same name. */
    Path storeFile(String name) {
        return store().resolve("beamvel." + name);
    }

    public boolean holdsRun() {
        return Stream.of("lock", "format", "summary").map(this::storeFile).anyMatch(Files::exists);
    }

    /** Makes the folder if need be, and returns it. */
    public RunFolder create() {
        try {
            Files.createDirectories(path);
            return this;
        } catch (IOException e) {
            throw StoreException.cannot("make the folder " + path, e);
        }
    }

    /** Refuses a folder without a run, or with one that this program cannot read. */
    public void requireRun() {
        if (!holdsRun()) {
            throw new BadInputException(
                    path + ": there is no run in this folder.", "Name the folder that was given to --out.");
        }
        StoreFormat.requireReadable(this);
    }

    /** Refuses the folder if writing a file with one of these names would replace one of the user's. */
    public void requireFree(Collection<String> names) {
        Set<String> own = OwnFiles.in(this);
        for (String name : names) {
            if (!own.contains(name) && Files.exists(path.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                throw inTheWay(path.resolve(name));
            }
        }
    }

    static BadInputException inTheWay(Path file) {
        return new BadInputException(
                file + " is in the way, and beamvel did not write it.",
                "Move it, or choose another folder with --out.");
    }

    /** The bytes that the store takes on disk. */
    public long storedBytes() {
        File[] files = database().toFile().listFiles();
        return files == null ? 0 : Arrays.stream(files).mapToLong(File::length).sum();
    }

    /** Writes a file so that it is either whole or absent. It never replaces a file that beamvel did not write. */
    public void write(String name, Content content) {
        write(name, content, true);
    }

    /** Writes a file that a run may depend on. One that is there already must have this very content. */
    public void writeInput(String name, Content content) {
        write(name, content, false);
    }

    private void write(String name, Content content, boolean mayReplace) {
        Path target = path.resolve(name);
        try (PartialFile partial = new PartialFile(target)) {
            partial.write(content);
            boolean own = OwnFiles.in(this).contains(name);
            if (!(own && mayReplace) && partial.equalsTarget()) {
                return;
            }
            if (!own) {
                requireFree(List.of(name));
                OwnFiles.add(this, name);
            } else if (!mayReplace && Files.exists(target)) {
                throw new BadInputException(
                        target + " holds other data, which an earlier run may need.",
                        "Choose another folder with --out.");
            }
            partial.replaceTarget();
        } catch (IOException e) {
            throw StoreException.cannot("write " + target, e);
        }
    }

    public void writeText(String name, CharSequence text) {
        write(name, out -> out.write(text.toString().getBytes(StandardCharsets.UTF_8)));
    }
}
