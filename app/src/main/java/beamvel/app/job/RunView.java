package beamvel.app.job;

import beamvel.config.Settings;
import beamvel.messages.RecordCodec;
import beamvel.seismic.Section;
import beamvel.seismic.SegyWriter;
import beamvel.seismic.Survey;
import beamvel.storage.RunFolder;
import beamvel.storage.RunStore;

/** An open run: what its outputs and its report are made from. */
public record RunView<M>(M method, Survey survey, Settings settings, RunStore store, RunFolder folder) {
    public <S> S state(int iteration, Class<S> type) {
        return RecordCodec.decode(store.state(iteration), type);
    }

    /** The last committed iteration; 0 is the start. */
    public int lastIteration() {
        return store.latest().orElseThrow().getIteration();
    }

    public void write(String name, Section section) {
        folder.write(name, out -> SegyWriter.write(section, out));
    }
}
