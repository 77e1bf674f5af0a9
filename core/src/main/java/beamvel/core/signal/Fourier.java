package beamvel.core.signal;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jtransforms.fft.FloatFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** Shared FFT plans. */
public final class Fourier {
    private static final Map<Integer, FloatFFT_1D> PLANS = new ConcurrentHashMap<>();

    static {
        // The workflow already uses every core, and the library's own pool would keep the process alive.
        ConcurrencyUtils.setNumberOfThreads(1);
    }

    private Fourier() {}

    /** The smallest power of two that is at least {@code count}. */
    public static int lengthFor(int count) {
        return Integer.highestOneBit(Math.max(2, count) - 1) * 2;
    }

    public static FloatFFT_1D plan(int length) {
        return PLANS.computeIfAbsent(length, FloatFFT_1D::new);
    }

    /** The spectrum of a zero-padded trace: real and imaginary parts of bin k at 2k and 2k + 1, for 0 < k < length/2. */
    public static float[] spectrum(float[] trace, int length) {
        float[] spectrum = Arrays.copyOf(trace, length);
        plan(length).realForward(spectrum);
        return spectrum;
    }
}
