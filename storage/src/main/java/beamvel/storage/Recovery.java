package beamvel.storage;

import beamvel.messages.proto.JobRecord;
import com.google.protobuf.InvalidProtocolBufferException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Opens a run's database for writing, after reading all of it. A damaged one is replaced by a copy of its sound part.
 * Any such part will do, because each value follows from the job alone.
 */
final class Recovery {
    /** @param damage what was wrong, if anything */
    record Opened(Database database, List<String> keys, Optional<String> damage) {}

    private Recovery() {}

    static Opened open(RunFolder folder) {
        Path path = folder.database();
        Path copy = path.resolveSibling("db.copy");
        Path damaged = path.resolveSibling("db.damaged");
        try {
            // A repair that was killed starts again.
            if (Files.exists(damaged) && !Files.exists(path)) {
                Files.move(damaged, path);
            }
            delete(damaged);
            delete(copy);
            try {
                return verified(path, Optional.empty());
            } catch (StoreException e) {
                if (!e.isDamage()) {
                    throw e;
                }
                salvage(path, copy);
                Files.move(path, damaged);
                Files.move(copy, path);
                delete(damaged);
                return verified(path, String.valueOf(e.getMessage()).lines().findFirst());
            }
        } catch (IOException e) {
            throw StoreException.cannot("repair the store " + path, e);
        }
    }

    private static Opened verified(Path path, Optional<String> damage) {
        String[] files = Objects.requireNonNullElse(path.toFile().list(), new String[0]);
        // RocksDB would take such a folder for a new database, and delete the tables.
        if (!Files.exists(path.resolve("CURRENT"))
                && Arrays.stream(files).anyMatch(name -> name.matches(".*\\.(sst|log)"))) {
            throw StoreException.damaged(path, "the file CURRENT is missing", null);
        }
        Database database = new Database(path, Database.Access.WRITE);
        try {
            List<String> keys = database.keys("");
            Set<String> present = new HashSet<>(keys);
            long checkpoints = keys.stream()
                    .filter(key -> key.startsWith(StoreKeys.CHECKPOINT))
                    .count();
            boolean whole = IntStream.range(0, (int) checkpoints)
                    .allMatch(i -> present.contains(StoreKeys.numbered(StoreKeys.CHECKPOINT, i))
                            && present.contains(StoreKeys.numbered(StoreKeys.STATE, i))
                            && present.containsAll(BulkArrays.keysOf(
                                    Objects.requireNonNull(database.get(StoreKeys.numbered(StoreKeys.STATE, i))))));
            if (!whole || !(keys.isEmpty() || present.contains(StoreKeys.JOB))) {
                throw StoreException.damaged(path, "some of its entries are missing", null);
            }
            return new Opened(database, keys, damage);
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    private static void salvage(Path from, Path to) {
        try (Database target = new Database(to, Database.Access.WRITE)) {
            for (Database.Access access : List.of(Database.Access.READ_DAMAGED, Database.Access.READ_REMAINS)) {
                try (Database source = new Database(from, access)) {
                    copySoundPart(source, target);
                    return;
                } catch (StoreException e) {
                    if (!e.isDamage()) {
                        throw e;
                    }
                }
            }
        }
    }

    private static void copySoundPart(Database source, Database target) {
        if (!copy(source, target, StoreKeys.JOB)) {
            return;
        }
        JobRecord job;
        try {
            job = JobRecord.parseFrom(Objects.requireNonNull(target.get(StoreKeys.JOB)));
        } catch (InvalidProtocolBufferException e) {
            throw new IllegalStateException("a job with a good checksum cannot be read", e);
        }
        for (int stage = 0; stage < job.getPlansCount(); stage++) {
            copy(source, target, StoreKeys.numbered(StoreKeys.STAGE, stage));
        }
        for (int panel = 0; panel < job.getPanelCount(); panel++) {
            copy(source, target, StoreKeys.numbered(StoreKeys.PANEL, panel));
        }
        int iteration = 0;
        while (copyIteration(source, target, iteration)) {
            iteration++;
        }
        target.write(true, Map.of());
    }

    /** The checkpoint goes last, since it is what makes an iteration count. */
    private static boolean copyIteration(Database source, Database target, int iteration) {
        String state = StoreKeys.numbered(StoreKeys.STATE, iteration);
        return copy(source, target, state)
                && BulkArrays.keysOf(Objects.requireNonNull(target.get(state))).stream()
                        .allMatch(piece -> copy(source, target, piece))
                && copy(source, target, StoreKeys.numbered(StoreKeys.CHECKPOINT, iteration));
    }

    /** Copies all of the keys or, if one cannot be read, none. */
    private static boolean copy(Database source, Database target, String... keys) {
        Map<String, byte[]> entries = new HashMap<>();
        for (String key : keys) {
            try {
                byte[] value = source.get(key);
                if (value == null) {
                    return false;
                }
                entries.put(key, value);
            } catch (StoreException e) {
                if (!e.isDamage()) {
                    throw e;
                }
                return false;
            }
        }
        target.write(false, entries);
        return true;
    }

    private static void delete(Path database) throws IOException {
        if (Files.exists(database)) {
            try (Stream<Path> files = Files.walk(database)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
