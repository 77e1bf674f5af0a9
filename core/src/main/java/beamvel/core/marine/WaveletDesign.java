package beamvel.core.marine;

import static beamvel.core.tuning.MarineTuning.BAND_FROM;
import static beamvel.core.tuning.MarineTuning.BAND_TO;
import static beamvel.core.tuning.MarineTuning.DESIGN_WINDOW;
import static beamvel.core.tuning.MarineTuning.GUIDED_WAVES;
import static beamvel.core.tuning.MarineTuning.LEAST_LOST_DELAY;
import static beamvel.core.tuning.MarineTuning.LONGEST_FILTER;
import static beamvel.core.tuning.MarineTuning.LONGEST_WAVELET;
import static beamvel.core.tuning.MarineTuning.MOST_LOST_DELAY;
import static beamvel.core.tuning.MarineTuning.NOMINAL_WATER;
import static beamvel.core.tuning.MarineTuning.PULSE_PERIODS;
import static beamvel.core.tuning.MarineTuning.WHITENED_DOWN_TO;
import static beamvel.core.tuning.MarineTuning.WHITENING;
import static beamvel.core.tuning.MarineTuning.WHITE_NOISE;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Numbers;
import beamvel.core.signal.Fourier;
import beamvel.core.signal.TraceLoop;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Designs the {@link WaveletFilter} from the cepstrum of the reflections and from the first arrival.
 *
 * <p>The cepstrum is the transform of the log power spectrum. Its late part holds the bubble's echoes, which are weaker
 * than the pulse and so of minimum phase: that part is inverted as it is. Its early part is the smooth spectrum of the
 * pulse and the ghosts, which is flattened within its band. The pulse's phase cannot be had from a spectrum of limited
 * band, so it is read from the direct wave.
 */
final class WaveletDesign {
    private final List<Gather> gathers;
    private final double interval;
    private final double period;
    private final Axis frequencies;
    private final float[] cepstrum;

    /** Undoes the bubble and shapes the band, and leaves the pulse's phase. */
    private final Spectrum shaping;

    /** @param notch the frequency of the first ghost notch, above which the wavelet changes sign; infinite if unknown */
    WaveletDesign(List<Gather> gathers, double frequency, double notch) {
        this.gathers = gathers;
        Axis time = gathers.get(0).time();
        interval = time.step();
        period = 1 / frequency;
        frequencies = Spectrum.frequencies(
                Fourier.lengthFor((int) ((Math.min(time.last(), DESIGN_WINDOW) + 3 * LONGEST_WAVELET) / interval)),
                interval);
        double[] power = reflectedPower();
        double floor = WHITE_NOISE * Numbers.maxAbs(power) + Double.MIN_NORMAL;
        cepstrum = Spectrum.zeroPhase(frequencies, k -> StrictMath.log(power[k] + floor))
                .signal();
        double[] pulse = minimumPhase(this::pulseShare).power();
        double peak = Numbers.maxAbs(pulse);
        double highest = Math.min(Math.min(0.9 * notch, 0.9 * frequencies.last()), BAND_TO * frequency);
        shaping = minimumPhase(
                        lag -> (pulseShare(lag) - 1) * Numbers.ramp(lag, LONGEST_WAVELET, 0.75 * LONGEST_WAVELET))
                .times(Spectrum.zeroPhase(
                        frequencies,
                        k -> StrictMath.pow(pulse[k] / peak + WHITENED_DOWN_TO, -WHITENING / 2)
                                * Numbers.ramp(frequencies.at(k), 0.1 * frequency, BAND_FROM * frequency)
                                * Numbers.ramp(frequencies.at(k), highest, 0.55 * highest)));
    }

    private double pulseShare(double lag) {
        return Numbers.ramp(lag / period, PULSE_PERIODS, PULSE_PERIODS / 2);
    }

    /** The causal filter with a causal inverse whose cepstrum is the data's times a weight for each lag. */
    private Spectrum minimumPhase(DoubleUnaryOperator weight) {
        float[] causal = new float[cepstrum.length];
        for (int i = 1; i < causal.length / 2; i++) {
            causal[i] = (float) (cepstrum[i] * weight.applyAsDouble(i * interval));
        }
        return Spectrum.of(causal, frequencies).exp();
    }

    /** Over many offsets and midpoints, the spacing of beds averages out and the bubble's period does not. */
    private double[] reflectedPower() {
        Gather near = Gather.join(gathers.stream()
                .map(gather -> gather.select(
                        IntStream.range(0, (int) Math.ceil(0.6 * gather.fold())).toArray()))
                .toList());
        double[] sum = new double[frequencies.count()];
        TraceLoop.shared(near.fold(), j -> {
                    double[] power =
                            Spectrum.of(reflections(near, j), frequencies).power();
                    double total = Arrays.stream(power).reduce(0, Double::sum);
                    return total > 0 ? Numbers.times(1 / total, power) : power;
                })
                .forEach(power -> Numbers.addInto(sum, 0, power));
        return sum;
    }

    /** A trace from the sea floor on, behind the guided waves, with its decay evened out. */
    private float[] reflections(Gather gather, int trace) {
        float[] samples = gather.traces()[trace];
        double[] sums = new double[samples.length + 1];
        double peak = 0;
        for (int i = 0; i < samples.length; i++) {
            sums[i + 1] = sums[i] + Math.abs(samples[i]);
            peak = Math.max(peak, Math.abs(samples[i]) * i);
        }
        int first = gather.time().nearest(2 * gather.halfOffsets()[trace] / NOMINAL_WATER + GUIDED_WAVES);
        while (first < samples.length && Math.abs(samples[first]) * first < 0.1 * peak) {
            first++;
        }
        float[] window = new float[Math.min(samples.length - first, (int) (DESIGN_WINDOW / interval))];
        int reach = (int) (LONGEST_WAVELET / interval);
        for (int i = 0; i < window.length; i++) {
            int from = Math.max(first, first + i - reach);
            int to = Math.min(samples.length, first + i + reach + 1);
            double level = (sums[to] - sums[from]) / (to - from);
            double taper = Numbers.ramp(Math.min(i, window.length - 1 - i) * interval, 0, 3 * period);
            window[i] = level > 0 ? (float) (samples[first + i] * taper / level) : 0;
        }
        return window;
    }

    /** The filter that makes the direct wave zero-phase at its ray's time. */
    WaveletFilter from(DirectWave direct) {
        float[] wavelet = direct.wavelet(shaping);
        for (int i = 0; i < wavelet.length; i++) {
            double fromPeak = (lagOf(i) - direct.delay()) / period;
            wavelet[i] *= (float) Numbers.ramp(Math.abs(fromPeak), PULSE_PERIODS, PULSE_PERIODS / 2);
        }
        Spectrum pulse = Spectrum.of(wavelet, frequencies);
        // Where the direct wave is weak its phase is noise, and a plain delay takes over.
        double[] power = pulse.power();
        int strongest = Envelopes.indexOfLargest(power);
        double angle = StrictMath.atan2(pulse.imaginary()[strongest], pulse.real()[strongest])
                + 2 * Math.PI * frequencies.at(strongest) * direct.delay();
        Spectrum steady =
                pulse.plus(0.02 * Math.sqrt(power[strongest]), Spectrum.delay(frequencies, direct.delay(), angle));
        return WaveletFilter.of(shaping.times(steady.dephasing()), interval, LONGEST_FILTER, direct.delay());
    }

    /**
     * The filter for water too shallow to show the direct wave by itself. The pulse is taken to be of minimum phase, and
     * what then remains of its delay is that of the first arrival's peak behind its onset.
     */
    WaveletFilter fromOnsets() {
        Spectrum filter = shaping.times(minimumPhase(this::pulseShare).dephasing());
        WaveletFilter trial = WaveletFilter.of(filter, interval, LONGEST_FILTER, 0);
        Gather nearest = Gather.join(gathers.stream()
                .map(gather -> Envelopes.corner(gather, 2, gather.time().last()))
                .toList());
        double late = FirstArrival.of(trial.apply(nearest), 1 / period).peak()
                - FirstArrival.of(nearest, 1 / period).onset();
        double rest = Numbers.clamp(late, LEAST_LOST_DELAY * period, MOST_LOST_DELAY * period);
        return WaveletFilter.of(
                filter.times(Spectrum.delay(frequencies, -rest, 0)),
                interval,
                LONGEST_FILTER,
                centreOf(minimumPhase(this::pulseShare)) + rest);
    }

    /** The time about which a causal pulse's energy is centred. */
    private double centreOf(Spectrum pulse) {
        float[] signal = pulse.signal();
        double[] energy = Numbers.tabulate(signal.length / 2, i -> Numbers.square(signal[i]));
        return Numbers.dot(energy, Numbers.tabulate(energy.length, this::lagOf))
                / Arrays.stream(energy).reduce(0, Double::sum);
    }

    /** The filter that only moves the traces, by as much as another one does. */
    WaveletFilter delayOf(WaveletFilter full) {
        return WaveletFilter.of(
                Spectrum.delay(frequencies, -full.advance(), 0), interval, LONGEST_FILTER, full.advance());
    }

    /** The wavelet that a filter implies, and what the filter makes of it. */
    WaveletPicture picture(WaveletFilter filter) {
        double[] power = minimumPhase(lag -> Numbers.ramp(lag, LONGEST_WAVELET, 0.75 * LONGEST_WAVELET))
                .power();
        Spectrum response = filter.response(frequencies);
        double[] passed = Numbers.times(power, response.power());
        double peak = Numbers.maxAbs(passed);
        Spectrum before = response.dephasing()
                .times(Spectrum.zeroPhase(
                        frequencies, k -> Math.sqrt(power[k]) * Numbers.ramp(passed[k] / peak, 0, 1e-3)));
        Axis lags = Axis.covering(-interval * Math.ceil(3 * period / interval), LONGEST_WAVELET, interval);
        return new WaveletPicture(
                lags,
                window(before.signal(), lags),
                window(before.times(response).signal(), lags));
    }

    private double[] window(float[] signal, Axis lags) {
        double[] part = Numbers.tabulate(
                lags.count(), i -> signal[Math.floorMod(Math.round(lags.at(i) / interval), signal.length)]);
        return Numbers.times(1 / (Numbers.maxAbs(part) + Double.MIN_NORMAL), part);
    }

    private double lagOf(int sample) {
        return (sample < cepstrum.length / 2 ? sample : sample - cepstrum.length) * interval;
    }
}
