package beamvel.seismic;

import beamvel.core.BadInputException;
import beamvel.core.Text;

/** The largest input that is accepted. Each limit is checked before anything is allocated for it. */
final class Limits {
    static final int SAMPLES = 1_000_000;
    static final int TRACES = 100_000_000;
    static final int CHANNELS = 1_000_000;
    static final int FILES = 100_000;
    static final int UNPACKED_GIGABYTES = 500;
    /** Recorded samples pack 1.1 to 3 times, muted synthetics about 30 times, and zeros 1000 times. */
    static final int PACKING_RATIO = 200;

    static final int GATHER_SAMPLES = 250_000_000;
    static final int MIDPOINTS = 1_000_000;
    static final int MODEL_CELLS = 250_000_000;
    static final double OFFSET_METRES = 100_000;
    static final double LINE_METRES = 5_000_000;
    static final double SECONDS = 1000;

    private Limits() {}

    /** @param what the quantity with its unit, to complete "... is 5, but the limit is 4" */
    static void require(String file, String what, double value, double limit, String cure) {
        if (!(value <= limit)) {
            throw new BadInputException(
                    Text.format("%s: %s is %.0f, but the limit is %.0f.", file, what, value, limit), cure);
        }
    }

    static void requireHeap(String file, String what, long bytes) {
        if (bytes > Runtime.getRuntime().maxMemory()) {
            throw new BadInputException(
                    Text.format(
                            "%s: %s needs %d MB, but Java may use only %d MB.",
                            file, what, bytes >> 20, Runtime.getRuntime().maxMemory() >> 20),
                    Text.format("Allow more, for instance with JAVA_OPTS=-Xmx%dg.", 1 + (bytes >> 29)));
        }
    }
}
