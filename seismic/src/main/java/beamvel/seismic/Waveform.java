package beamvel.seismic;

import beamvel.core.Numbers;

/**
 * A trace as it was recorded, for the quick tests of a reading against physics.
 *
 * @param start the time of the first sample, in seconds
 * @param offset unsigned, in metres
 */
record Waveform(float[] samples, double start, double offset) {
    Waveform later(double seconds) {
        return new Waveform(samples, start + seconds, offset);
    }

    /** The dominant period in samples, from the ratio of a trace's size to that of its slope. */
    static double period(float[] trace) {
        double size = Double.MIN_NORMAL;
        double slope = Double.MIN_NORMAL;
        for (int i = 1; i < trace.length; i++) {
            size += Math.abs(trace[i]);
            slope += Math.abs((double) trace[i] - trace[i - 1]);
        }
        return 2 * Math.PI * size / slope;
    }

    /** The index of the largest sample. */
    static int peak(float[] trace) {
        int peak = 0;
        for (int i = 1; i < trace.length; i++) {
            peak = Math.abs(trace[i]) > Math.abs(trace[peak]) ? i : peak;
        }
        return peak;
    }

    static double largest(float[] trace) {
        return trace.length == 0 ? 0 : Math.abs(trace[peak(trace)]);
    }

    /** The index of the first sample that reaches a share of the largest. */
    static int onset(float[] trace, double share) {
        double level = share * largest(trace);
        int first = 0;
        while (first < trace.length && Math.abs(trace[first]) < level) {
            first++;
        }
        return first;
    }

    /** The correlation coefficient of two traces, each with its mean removed; 0 if one is dead. */
    static double likeness(float[] first, float[] second) {
        int count = Math.min(first.length, second.length);
        double[] a = centred(first, count);
        double[] b = centred(second, count);
        double norms = Numbers.norm(a) * Numbers.norm(b);
        return norms == 0 ? 0 : Numbers.dot(a, b) / norms;
    }

    static double[] centred(float[] trace, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += trace[i];
        }
        double mean = sum / count;
        return Numbers.tabulate(count, i -> trace[i] - mean);
    }

    /** The mean product of one trace and another that is late by some samples. */
    static double product(double[] a, double[] b, int lag) {
        double sum = 0;
        for (int i = Math.max(0, -lag); i < Math.min(a.length, b.length - lag); i++) {
            sum += a[i] * b[i + lag];
        }
        return sum / Math.max(1, a.length);
    }
}
