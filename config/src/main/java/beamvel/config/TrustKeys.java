package beamvel.config;

import java.util.List;

/** The settings for error bars and a verdict. */
public final class TrustKeys {
    static final List<Key<?>> ALL = List.of();

    private TrustKeys() {}
}
