package beamvel.config;

import java.util.List;

/** How the seismic files are read. */
public final class InputKeys {
    public static final Key<Double> CMP_SPACING = Key.number(
            "geometry.cmp-spacing",
            0.01,
            2000,
            "m",
            "Distance between CDP numbers, for files without coordinates; the bin size for files without CDP numbers.");

    static final List<Key<?>> ALL = List.of(CMP_SPACING);

    private InputKeys() {}
}
