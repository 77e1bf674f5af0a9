package beamvel.config;

import java.util.List;

/** The settings for anisotropy and wells. */
public final class AnisotropyKeys {
    static final List<Key<?>> ALL = List.of();

    private AnisotropyKeys() {}
}
