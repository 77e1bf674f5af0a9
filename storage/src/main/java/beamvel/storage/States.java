package beamvel.storage;

import beamvel.messages.proto.Checkpoint;
import beamvel.messages.proto.Struct;
import com.google.protobuf.ByteString;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The solver's state after each iteration, with its {@link BulkArrays}. One thread writes at a time. */
final class States {
    private final Database database;

    /** The pieces of the state that was written last, and those of them that no earlier iteration has. */
    private Set<String> latest = Set.of();

    private Set<String> onlyInLatest = Set.of();
    private int latestIteration = -1;

    States(Database database) {
        this.database = database;
    }

    /** The pieces go first, so that the synced batch which names them finds them all. */
    void write(Checkpoint checkpoint, Struct state) {
        int iteration = checkpoint.getIteration();
        Map<String, ByteString> pieces = new HashMap<>();
        Struct slim = BulkArrays.detach(state, pieces);
        Set<String> replaced = iteration == latestIteration ? onlyInLatest : Set.of();
        Set<String> own = new HashSet<>();
        pieces.forEach((key, piece) -> {
            boolean absent = !latest.contains(key) && !database.has(key);
            if (absent) {
                database.write(false, Map.of(key, piece.toByteArray()));
            }
            if (absent || replaced.contains(key)) {
                own.add(key);
            }
        });
        database.write(
                true,
                Map.of(
                        StoreKeys.numbered(StoreKeys.CHECKPOINT, iteration),
                        checkpoint.toByteArray(),
                        StoreKeys.numbered(StoreKeys.STATE, iteration),
                        slim.toByteArray()),
                replaced.stream().filter(key -> !own.contains(key)).toList());
        latest = Set.copyOf(pieces.keySet());
        onlyInLatest = own;
        latestIteration = iteration;
    }
}
