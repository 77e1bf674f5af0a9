package beamvel.storage;

import beamvel.core.work.History;
import beamvel.core.work.Stage;
import beamvel.core.work.Team;
import beamvel.messages.RecordCodec;
import beamvel.messages.proto.Checkpoint;
import beamvel.messages.proto.StageRecord;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A stage of a run, with its panels and its last state in the store. */
public record StoredStage(RunStore store, StageRecord stored, Stage<?> stage) implements History.Ended {
    public static StoredStage of(RunStore store, StageRecord stored) {
        return new StoredStage(store, stored, (Stage<?>) RecordCodec.decodeNamed(stored.getStage()));
    }

    public static List<StoredStage> all(RunStore store) {
        List<StageRecord> stages = store.stages();
        return Team.each(stages.size(), i -> of(store, stages.get(i)));
    }

    public boolean hasPanel(int index) {
        return store.hasPanel(stored.getFirstPanel() + index);
    }

    public boolean hasAllPanels() {
        return IntStream.range(0, stored.getPanelCount()).allMatch(this::hasPanel);
    }

    @Override
    public <P> P panel(int index, Class<P> type) {
        return store.panel(stored.getFirstPanel() + index, type);
    }

    public Optional<Checkpoint> latest() {
        return store.latestOf(stored.getIndex());
    }

    @Override
    public <S> S state(Class<S> type) {
        return RecordCodec.decode(store.state(latest().orElseThrow().getIteration()), type);
    }
}
