package beamvel.core.dso;

import beamvel.core.wave.Wavelet;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;

/**
 * What the user chose. Whatever is empty is derived.
 *
 * @param start m/s at a position and depth
 * @param highest the top of the last band, in Hz
 * @param coupling a factor on the paper's σ
 * @param damping a factor on the paper's λ
 * @param iterations the most velocity updates in each band
 */
public record DsoOptions(
        Wavelet wavelet,
        DoubleBinaryOperator start,
        boolean layered,
        OptionalDouble highest,
        OptionalDouble slowest,
        OptionalDouble fastest,
        OptionalDouble muteVelocity,
        OptionalDouble muteDelay,
        double coupling,
        double damping,
        int iterations) {}
