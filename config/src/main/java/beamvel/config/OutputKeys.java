package beamvel.config;

import java.util.List;

/** Further forms of the model. They change no result, so they may be added to the command of a finished run. */
public final class OutputKeys {
    public static final Key<Boolean> FEET =
            Key.flag("output.feet", false, "Also write the model in feet and ft/s, as velocity-ft.sgy.");
    public static final Key<Boolean> TIME =
            Key.flag("output.time", false, "Also write interval velocity in two-way time, as velocity-time.sgy.");

    public static final Key<Boolean> IMAGE =
            Key.flag("output.image", true, "End an inversion with the depth image. It must be on when the run begins.");

    static final List<Key<?>> ALL = List.of(FEET, TIME, IMAGE);

    private OutputKeys() {}
}
