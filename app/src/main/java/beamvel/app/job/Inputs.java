package beamvel.app.job;

import beamvel.config.InputKeys;
import beamvel.config.Settings;
import beamvel.seismic.ReadOptions;

/** Turns settings into the reader's options. */
public final class Inputs {
    private Inputs() {}

    public static ReadOptions readOptions(Settings settings) {
        return new ReadOptions(settings.findNumber(InputKeys.CMP_SPACING));
    }
}
