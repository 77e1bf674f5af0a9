package beamvel.config;

import java.util.List;

/** The settings for a land line. */
public final class LandKeys {
    static final List<Key<?>> ALL = List.of();

    private LandKeys() {}
}
