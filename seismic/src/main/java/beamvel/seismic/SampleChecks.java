package beamvel.seismic;

import beamvel.core.Gather;
import beamvel.core.Numbers;
import beamvel.core.Warning;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Quick looks at a few traces, for faults that would give a plausible but wrong velocity. */
final class SampleChecks {
    private static final int WORDS = 8000;
    private static final int TELLING_WORDS = 400;
    /** In m/s. No reflection has less moveout than this velocity gives. */
    private static final double FASTEST = 7000;
    /** Corrected gathers reach 0.2 and more; others stay within a few hundredths of 0. */
    private static final double FLAT = 0.1;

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

    static Optional<Warning> alreadyCorrected(List<Gather> gathers) {
        return gathers.stream().mapToDouble(SampleChecks::flatness).average().orElse(0) > FLAT
                ? Optional.of(new Warning(
                        "The events are already flat: the gathers seem to be NMO-corrected, so any velocity found is wrong.",
                        "Give gathers without NMO correction, or undo it, for instance with sunmo invert=1."))
                : Optional.empty();
    }

    /**
     * The correlation of the nearest traces' stack with the other traces, at the times when even the fastest rock
     * would put a period of moveout between them. Less three standard errors, so that chance does not count.
     */
    static double flatness(Gather gather) {
        int near = Math.max(1, gather.fold() / 8);
        double[] pilot = new double[gather.time().count()];
        for (int j = 0; j < near; j++) {
            Numbers.addInto(pilot, 0, evened(gather.traces()[j]));
        }
        double period = period(gather.traces()[near - 1]) * gather.time().step();
        double product = 0;
        double pilotPower = 0;
        double power = 0;
        int count = 0;
        for (int k : Probe.indices(gather.fold() - near, 24)) {
            double[] trace = evened(gather.traces()[near + k]);
            double moveout = 4
                    * (Numbers.square(gather.halfOffsets()[near + k]) - Numbers.square(gather.halfOffsets()[near - 1]))
                    / Numbers.square(FASTEST);
            double latest = (moveout - period * period) / (2 * period);
            for (int i = 0; i < trace.length && gather.time().at(i) < latest; i++) {
                if (trace[i] != 0 && pilot[i] != 0) {
                    product += trace[i] * pilot[i];
                    pilotPower += pilot[i] * pilot[i];
                    power += trace[i] * trace[i];
                    count++;
                }
            }
        }
        return count == 0 ? 0 : product / Math.sqrt(power * pilotPower) - 3 / Math.sqrt(count);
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

    /** The dominant period in samples, from the ratio of a trace's size to that of its slope. */
    private static double period(float[] trace) {
        double size = Double.MIN_NORMAL;
        double slope = Double.MIN_NORMAL;
        for (int i = 1; i < trace.length; i++) {
            size += Math.abs(trace[i]);
            slope += Math.abs((double) trace[i] - trace[i - 1]);
        }
        return 2 * Math.PI * size / slope;
    }
}
