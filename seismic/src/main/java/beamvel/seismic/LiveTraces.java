package beamvel.seismic;

import beamvel.core.Text;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Tells the seismic traces from the dead, the auxiliary, and those that only fill a record. */
final class LiveTraces {
    private LiveTraces() {}

    static int[] byCode(Reading reading) {
        HeaderTable headers = reading.headers();
        int[] live = IntStream.range(0, headers.count())
                .filter(trace -> isLive(headers.get(HeaderField.TRACE_CODE, trace)))
                .toArray();
        if (live.length == 0) {
            throw reading.refusal(
                    Text.format(
                            "every trace is marked as dead, auxiliary or not in time; the first has trace code %d.",
                            headers.get(HeaderField.TRACE_CODE, 0)),
                    "If they are seismic traces, ignore the code: --set headers.trace-code=0");
        }
        return live;
    }

    /**
     * Codes 11, 12 and 15 are pressure and vertical sensors. The others from 2 to 41 are dead, auxiliary, horizontal
     * or in depth, and Seismic Unix marks transformed traces from 109 to 130. Any other code says nothing.
     */
    private static boolean isLive(int code) {
        return code == 11 || code == 12 || code == 15 || !((code >= 2 && code <= 41) || (code >= 109 && code <= 130));
    }

    /** Recorders number their auxiliary channels below 0, whatever trace code they give them. */
    static int[] withoutNegativeChannels(Reading reading, int[] live) {
        return without(
                reading,
                live,
                trace -> reading.headers().get(HeaderField.CHANNEL, trace) < 0
                        && reading.headers().get(HeaderField.OFFSET, trace) == 0,
                "negative channel numbers");
    }

    /** Without the traces that are coded as seismic but have no receiver: fillers, and sweep or time-break channels. */
    static int[] placed(Reading reading, int[] live) {
        HeaderTable headers = reading.headers();
        IntPredicate nowhere = trace -> headers.get(HeaderField.OFFSET, trace) == 0
                && headers.get(HeaderField.RECEIVER_X, trace) == 0
                && headers.get(HeaderField.RECEIVER_Y, trace) == 0;
        int[] suspects = Arrays.stream(live).filter(nowhere).toArray();
        if (suspects.length == 0 || suspects.length == live.length) {
            return live;
        }
        BitSet fillers = new BitSet();
        Arrays.stream(suspects)
                .filter(trace -> Waveform.largest(reading.files().samples(trace)) == 0)
                .forEach(fillers::set);
        if (!fillers.isEmpty()) {
            reading.assume(Text.format(
                    "%d traces of zeros with no receiver position only fill records, and are left out.",
                    fillers.cardinality()));
        }
        int[] others = Arrays.stream(live).filter(nowhere.negate()).toArray();
        boolean receivers = headers.has(HeaderField.RECEIVER_X, others) || headers.has(HeaderField.RECEIVER_Y, others);
        boolean offsets = headers.has(HeaderField.OFFSET, others);
        boolean numbered = Arrays.stream(others).allMatch(trace -> headers.get(HeaderField.CDP, trace) != 0);
        // A receiver may truly stand at the origin. Then it has its offset, or its CDP number, or a neighbour.
        boolean lonely = receivers && !offsets && isLonely(headers, others);
        IntPredicate unplaced = trace -> nowhere.test(trace)
                && ((receivers
                                && (offsets || lonely)
                                && !headers.point(HeaderField.SOURCE_X, HeaderField.SOURCE_Y, trace)
                                        .isZero())
                        || (numbered && suspects.length > 1 && headers.get(HeaderField.CDP, trace) == 0));
        return without(
                reading,
                Arrays.stream(live).filter(trace -> !fillers.get(trace)).toArray(),
                unplaced,
                "no receiver position");
    }

    /** Whether the nearest receiver is farther from the origin than a quarter of the longest offset. */
    private static boolean isLonely(HeaderTable headers, int[] others) {
        double nearest = Double.POSITIVE_INFINITY;
        double far = 0;
        for (int trace : others) {
            Point receiver = headers.point(HeaderField.RECEIVER_X, HeaderField.RECEIVER_Y, trace);
            nearest = Math.min(nearest, receiver.distanceTo(new Point(0, 0)));
            far = Math.max(far, receiver.distanceTo(headers.point(HeaderField.SOURCE_X, HeaderField.SOURCE_Y, trace)));
        }
        return nearest > far / 4;
    }

    private static int[] without(Reading reading, int[] live, IntPredicate auxiliary, String sign) {
        int[] dropped = Arrays.stream(live).filter(auxiliary).toArray();
        if (dropped.length == 0 || 2 * dropped.length > live.length) {
            return live;
        }
        reading.warn(
                Text.format(
                        "%d of %d traces (channels %s) have %s, as auxiliary channels such as the sweep do, and are left out.",
                        dropped.length,
                        live.length,
                        NumberRuns.of(Arrays.stream(dropped)
                                .map(trace -> reading.headers().get(HeaderField.CHANNEL, trace))),
                        sign),
                "If they are seismic traces, correct their headers.");
        return Arrays.stream(live).filter(auxiliary.negate()).toArray();
    }
}
