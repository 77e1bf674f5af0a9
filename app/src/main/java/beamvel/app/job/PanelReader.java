package beamvel.app.job;

import beamvel.storage.RunStore;
import org.jspecify.annotations.Nullable;

/** Reads a run's panels for a writer that moves along the line: only the latest is kept in memory. */
public final class PanelReader<P> {
    private final RunStore store;
    private final Class<P> type;
    private int number = -1;
    private @Nullable P panel;

    public PanelReader(RunStore store, Class<P> type) {
        this.store = store;
        this.type = type;
    }

    public P get(int wanted) {
        if (panel == null || wanted != number) {
            panel = store.panel(wanted, type);
            number = wanted;
        }
        return panel;
    }
}
