package beamvel.seismic;

import beamvel.core.Numbers;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The CDP and offset fields of the input files, held against the survey. They are all that {@code sunmo} knows of a
 * trace's place, and it applies no scalar to the offset.
 */
public final class StoredSorting {
    private static final int PROBED = 2000;
    /** An error in offset is the same error in velocity. */
    private static final double AGREEMENT = 0.01;
    /** sunmo holds CDP numbers in floats. */
    private static final int LARGEST_EXACT = 1 << 24;

    private final Reading reading;
    private final Binning binning;
    private final OptionalDouble offsetUnit;

    StoredSorting(Reading reading, Binning binning, IntUnaryOperator storedOffsets) {
        this.reading = reading;
        this.binning = binning;
        int[] probe = Probe.indices(binning.traces().length, PROBED);
        double[] offsets = Numbers.tabulate(probe.length, i -> 2 * Math.abs(binning.halfOffsets()[probe[i]]));
        double[] stored = Numbers.tabulate(
                probe.length, i -> Math.abs((double) storedOffsets.applyAsInt(binning.traces()[probe[i]])));
        double fitted = Numbers.dot(offsets, stored) / Numbers.dot(stored, stored);
        offsetUnit = reading.options().positions().containsKey(HeaderField.OFFSET)
                ? OptionalDouble.empty()
                : DoubleStream.of(reading.unit(), fitted)
                        .filter(unit -> Numbers.quantile(
                                        Numbers.tabulate(probe.length, i -> Math.abs(unit * stored[i] - offsets[i])),
                                        0.9)
                                <= AGREEMENT * Numbers.maxAbs(offsets))
                        .findFirst();
    }

    /** Whether the fields give each trace its gather and its offset, in some unit. */
    public boolean usable() {
        int[] cdps = binning.cdps();
        return offsetUnit.isPresent()
                && !reading.options().positions().containsKey(HeaderField.CDP)
                && IntStream.range(0, cdps.length)
                        .allMatch(i -> cdps[i] == reading.headers().get(HeaderField.CDP, binning.traces()[i])
                                && Math.abs((long) cdps[i]) <= LARGEST_EXACT);
    }

    /** The metres in one step of the offset field: that of the files if it is of use, or else that of {@link #write}. */
    public double offsetUnit() {
        return offsetUnit.orElse(2 * Numbers.maxAbs(binning.halfOffsets()) < 1 / AGREEMENT ? 0.01 : reading.unit());
    }

    /** What is taken off CDP numbers that floats cannot hold, so that the lowest becomes 1. */
    public long cdpShift() {
        IntSummaryStatistics range = Arrays.stream(binning.cdps()).summaryStatistics();
        return Math.max(-(long) range.getMin(), range.getMax()) > LARGEST_EXACT ? range.getMin() - 1L : 0;
    }

    /** The CDP number and the offset of every trace in the files, as the little-endian floats that sushw reads. */
    public void write(OutputStream out) throws IOException {
        ByteBuffer pair = ByteBuffer.allocate(2 * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        long shift = cdpShift();
        double unit = offsetUnit();
        int member = 0;
        for (int trace = 0; trace < reading.headers().count(); trace++) {
            boolean used = member < binning.traces().length && binning.traces()[member] == trace;
            pair.putFloat(0, used ? (float) (binning.cdps()[member] - shift) : 0);
            pair.putFloat(Float.BYTES, used ? (float) Math.rint(2 * binning.halfOffsets()[member] / unit) : 0);
            out.write(pair.array());
            member += used ? 1 : 0;
        }
    }
}
