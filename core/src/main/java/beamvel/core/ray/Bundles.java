package beamvel.core.ray;

import java.util.function.IntConsumer;

/**
 * The beams of one group, dealt out so that several threads can share them. Deep beams cost more than shallow ones and
 * follow them, so each bundle takes a fan in turn.
 */
record Bundles(int beams) {
    /** The beams that are traced together. */
    static final int FAN = 8;

    /** Each bundle clears and adds a back-projection of its own, which takes as long as some five beams. */
    private static final int BEAMS_PER_BUNDLE = 160;

    int count() {
        return Math.max(1, Math.round((float) beams / BEAMS_PER_BUNDLE));
    }

    /** Gives the first beam of each of a bundle's fans. */
    void forEachFan(int bundle, IntConsumer action) {
        int stride = FAN * count();
        for (int first = FAN * bundle; first < beams; first += stride) {
            action.accept(first);
        }
    }

    void forEachBeam(int bundle, IntConsumer action) {
        int stride = FAN * count();
        for (int first = FAN * bundle; first < beams; first += stride) {
            for (int beam = first; beam < Math.min(beams, first + FAN); beam++) {
                action.accept(beam);
            }
        }
    }
}
