package beamvel.config;

import java.util.List;

/** The settings for a raw marine line. */
public final class MarineKeys {
    static final List<Key<?>> ALL = List.of();

    private MarineKeys() {}
}
