package beamvel.core.marine;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Numbers;
import beamvel.core.signal.Fourier;
import beamvel.core.signal.TraceLoop;
import beamvel.core.signal.TraceStep;

/**
 * Turns the guns' wavelet into a short one of zero phase, whose peak lies at the ray's time.
 *
 * @param lags the times of the taps, in steps of the traces' sample interval
 * @param advance the seconds by which the raw wavelet's energy followed the ray
 */
public record WaveletFilter(Axis lags, double[] taps, double advance) implements TraceStep {
    /** The part of a filter that lies within {@code reach} seconds of zero lag. */
    static WaveletFilter of(Spectrum response, double interval, double reach, double advance) {
        float[] signal = response.signal();
        int half = Math.min((int) (reach / interval), signal.length / 2 - 1);
        return new WaveletFilter(
                new Axis(2 * half + 1, -half * interval, interval),
                Numbers.tabulate(
                        2 * half + 1,
                        i -> signal[Math.floorMod(i - half, signal.length)]
                                * Numbers.ramp(Math.abs(i - half), half + 1, 0.7 * half)),
                advance);
    }

    Spectrum response(Axis frequencies) {
        float[] signal = new float[2 * (frequencies.count() - 1)];
        for (int i = 0; i < taps.length; i++) {
            signal[Math.floorMod(i - taps.length / 2, signal.length)] += (float) taps[i];
        }
        return Spectrum.of(signal, frequencies);
    }

    /** This filter with an angle added to its phase at all frequencies. */
    WaveletFilter rotated(double angle) {
        Axis frequencies = Spectrum.frequencies(Fourier.lengthFor(2 * taps.length), lags.step());
        return of(
                response(frequencies).times(Spectrum.delay(frequencies, 0, angle)), lags.step(), lags.last(), advance);
    }

    @Override
    public Gather apply(Gather gather) {
        Spectrum response =
                response(Spectrum.frequencies(Fourier.lengthFor(gather.time().count() + taps.length / 2), lags.step()));
        return TraceLoop.map(gather, j -> response.filter(gather.traces()[j]));
    }
}
