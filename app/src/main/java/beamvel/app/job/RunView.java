package beamvel.app.job;

import beamvel.config.Settings;
import beamvel.core.model.Ground;
import beamvel.core.model.Grounded;
import beamvel.core.work.Stage;
import beamvel.messages.RecordCodec;
import beamvel.seismic.Section;
import beamvel.seismic.SegyWriter;
import beamvel.seismic.Survey;
import beamvel.storage.RunFolder;
import beamvel.storage.RunStore;
import beamvel.storage.StoredStage;
import java.util.List;
import java.util.Optional;

/**
 * An open run: what its outputs and its report are made from.
 *
 * @param method the latest stage of the job's own type that has a result, or else the one that was planned
 * @param stages those that have opened, in order
 */
public record RunView<M>(
        M method, List<StoredStage> stages, Survey survey, Settings settings, RunStore store, RunFolder folder) {
    /** The run as the store holds it now. */
    static <M> RunView<M> of(Class<M> type, Survey survey, Settings settings, RunStore store, RunFolder folder) {
        List<StoredStage> stages = StoredStage.all(store);
        M method = stages.stream()
                .filter(stored -> type.isInstance(stored.stage())
                        && (stored.stage().solver().isEmpty() || stored.latest().isPresent()))
                .reduce((earlier, later) -> later)
                .map(stored -> type.cast(stored.stage()))
                .orElseGet(() -> RecordCodec.decode(store.job().orElseThrow().getMethod(), type));
        return new RunView<>(method, stages, survey, settings, store, folder);
    }

    /** The same run, with its files going to another folder. */
    public RunView<M> writingTo(RunFolder other) {
        return new RunView<>(method, stages, survey, settings, store, other);
    }

    /** The stage of {@link #method}, once it has opened. */
    @SuppressWarnings("ReferenceEquality") // It is that very object, and equality of its arrays means no more.
    public Optional<StoredStage> own() {
        return stages.stream()
                .filter(stored -> stored.stage() == (Object) method)
                .findFirst();
    }

    public Optional<StoredStage> latest(Class<?> type) {
        return stages.stream().filter(stored -> type.isInstance(stored.stage())).reduce((earlier, later) -> later);
    }

    /** The stage that made an iteration. */
    public Stage<?> stageOf(int iteration) {
        int index = store.checkpoint(iteration).getStageIndex();
        return stages.stream()
                .filter(stored -> stored.stored().getIndex() == index)
                .findFirst()
                .orElseThrow()
                .stage();
    }

    public <S> S state(int iteration, Class<S> type) {
        return RecordCodec.decode(store.state(iteration), type);
    }

    /** The last committed iteration; 0 is the start. */
    public int lastIteration() {
        return store.latest().orElseThrow().getIteration();
    }

    public void write(String name, Section section) {
        folder.write(name, out -> SegyWriter.write(section.on(ground()), out));
    }

    /** The ground and the datum of this run's depths. */
    public Ground ground() {
        return method instanceof Grounded own ? own.ground() : Ground.levelWith(survey.receivers());
    }
}
