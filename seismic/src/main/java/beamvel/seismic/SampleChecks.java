package beamvel.seismic;

import static beamvel.core.tuning.InputTuning.FASTEST_MOVEOUT;
import static beamvel.core.tuning.InputTuning.FLAT_GATHERS;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.GatherSource;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.Warning;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Quick looks at a few traces, for faults that would give a plausible but wrong velocity. */
final class SampleChecks {
    private static final int WINDOWS = 5;
    private static final int TRACES = 80;
    private static final int WORDS = 8000;
    private static final int TELLING_WORDS = 400;

    private SampleChecks() {}

    /**
     * The first hexadecimal digit of an IBM fraction is never 0. In IEEE floats those bits are 0 about once in twelve.
     */
    static Optional<Warning> mislabelledFloats(SeismicFile file) {
        SampleFormat format = file.layout().format();
        if (format != SampleFormat.IBM_FLOAT && format != SampleFormat.IEEE_FLOAT) {
            return Optional.empty();
        }
        Set<Integer> words = new HashSet<>();
        BitSet exponents = new BitSet();
        int leadingZeros = 0;
        for (int trace : Probe.indices(file.layout().traces(), 16)) {
            ByteBuffer bytes = file.sampleBytes(trace);
            while (bytes.hasRemaining() && words.size() < WORDS) {
                int word = bytes.getInt() & Integer.MAX_VALUE;
                if (word >>> 24 != 0 && (word & 0xffffff) != 0 && words.add(word)) {
                    exponents.set(word >>> 24);
                    leadingZeros += (word & 0xf00000) == 0 ? 1 : 0;
                }
            }
        }
        boolean ibm = format == SampleFormat.IBM_FLOAT;
        boolean mislabelled =
                ibm ? leadingZeros > 0.03 * words.size() : leadingZeros == 0 && exponents.cardinality() > 1;
        return mislabelled && words.size() >= TELLING_WORDS
                ? Optional.of(new Warning(
                        "The samples of " + file.name() + " are read as "
                                + (ibm ? "IBM floats, but look like IEEE." : "IEEE floats, but look like IBM."),
                        "If so, amplitudes are distorted: --set input.format=" + (ibm ? 5 : 1)))
                : Optional.empty();
    }

    /**
     * Gathers are flat if their traces correlate with the stack of the nearest ones, and better with no moveout than
     * with the fastest rock's. Multiples stay curved after correction, so one flat window of time is enough.
     */
    static Optional<Warning> alreadyCorrected(Line line, GatherSource gathers) {
        Correlation[] flat = Stream.generate(Correlation::new).limit(WINDOWS).toArray(Correlation[]::new);
        Correlation[] fast = Stream.generate(Correlation::new).limit(WINDOWS).toArray(Correlation[]::new);
        for (int gather : line.spread(Numbers.clamp(TRACES / line.fullFold(), 2, 16))) {
            correlate(gathers.read(gather), flat, fast);
        }
        return IntStream.range(0, WINDOWS).anyMatch(w -> flat[w].least() > Math.max(FLAT_GATHERS, fast[w].least()))
                ? Optional.of(new Warning(
                        "The events are already flat: the gathers seem to be NMO-corrected, so any velocity found is wrong.",
                        "Give gathers without NMO correction, or undo it, for instance with sunmo invert=1."))
                : Optional.empty();
    }

    private static void correlate(Gather gather, Correlation[] flat, Correlation[] fast) {
        int near = Math.max(1, gather.fold() / 8);
        Axis time = gather.time();
        double[] pilot = new double[time.count()];
        for (int j = 0; j < near; j++) {
            Numbers.addInto(pilot, 0, evened(gather.traces()[j]));
        }
        double leastLag = Waveform.period(gather.traces()[near - 1]) / 12;
        double nearSquared = Numbers.square(2 * gather.halfOffsets()[near - 1]);
        for (int k : Probe.indices(gather.fold() - near, TRACES / 2)) {
            double[] trace = evened(gather.traces()[near + k]);
            double moveout = (Numbers.square(2 * gather.halfOffsets()[near + k]) - nearSquared)
                    / Numbers.square(FASTEST_MOVEOUT * time.step());
            for (int i = 0; i < trace.length; i++) {
                double later = Math.sqrt((double) i * i + moveout);
                if (later - i < leastLag) {
                    break;
                }
                flat[i * WINDOWS / trace.length].add(trace[i], pilot[i]);
                fast[i * WINDOWS / trace.length].add(Numbers.interpolate(trace, later), pilot[i]);
            }
        }
    }

    private static final class Correlation {
        private double product;
        private double firstPower;
        private double secondPower;
        private int count;

        void add(double first, double second) {
            if (first != 0 && second != 0) {
                product += first * second;
                firstPower += first * first;
                secondPower += second * second;
                count++;
            }
        }

        /** Less three standard errors, so that chance does not count. About four samples make one observation. */
        double least() {
            return count == 0 ? 0 : product / Math.sqrt(firstPower * secondPower) - 3 / Math.sqrt(count / 4.0);
        }
    }

    /** Differences remove a bias, and their square roots keep one loud event from deciding. */
    private static double[] evened(float[] trace) {
        double[] evened = new double[trace.length];
        for (int i = 2; i < trace.length; i++) {
            double difference = (double) trace[i] - trace[i - 2];
            evened[i] = Math.copySign(Math.sqrt(Math.abs(difference)), difference);
        }
        return evened;
    }
}
