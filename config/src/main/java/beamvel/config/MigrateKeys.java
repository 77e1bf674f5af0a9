package beamvel.config;

import java.util.List;

/** The settings for the depth image. */
public final class MigrateKeys {
    static final List<Key<?>> ALL = List.of();

    private MigrateKeys() {}
}
