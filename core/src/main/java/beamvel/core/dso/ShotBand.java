package beamvel.core.dso;

import beamvel.core.Axis;
import beamvel.core.Numbers;
import beamvel.core.wave.TimeFilter;
import beamvel.core.wave.TimeFilter.Response;
import java.util.function.DoubleUnaryOperator;

/**
 * The norm in which one shot's traces are compared. Source and data pass the same low-pass filter. Then modelled and
 * recorded traces alike are muted, gained for spreading, and whitened, which brings the normal operator near to one.
 */
public final class ShotBand {
    /** Whitening lifts no frequency by more than the inverse of this. */
    private static final double WATER_LEVEL = 0.25;

    private static final double TAPER_PERIODS = 2;

    private final DifferentialSemblance method;
    private final double frequency;
    private final double firing;
    private final Axis steps;
    private final Response lowPass;
    private final TimeFilter whitening;
    private final float[] signal;
    private final float[][] weights;
    private final float[][] recorded;

    public ShotBand(DifferentialSemblance method, ShotLayout shot, ShotTraces data, Sampling sampling) {
        this.method = method;
        frequency = sampling.frequency();
        firing = method.wavelet().peakTime();
        steps = sampling.steps(method);
        lowPass = lowPass(frequency);
        whitening = new TimeFilter(whitening(shot), steps, Axis.covering(0, steps.last(), sampling.frame()));
        signal = Floats.times(sourceScale(method, sampling), source(method, sampling));
        TimeFilter toSteps = new TimeFilter(lowPass, method.time(), steps);
        weights = new float[data.traces().length][];
        recorded = new float[weights.length][];
        for (int j = 0; j < weights.length; j++) {
            weights[j] = weights(shot.offset(j), data.traces()[j]);
            recorded[j] = toSteps.apply(data.traces()[j]);
        }
    }

    private static float[] source(DifferentialSemblance method, Sampling sampling) {
        return new TimeFilter(lowPass(sampling.frequency()), method.wavelet().time(), sampling.steps(method))
                .apply(method.wavelet().samples());
    }

    /** The factor from the user's wavelet to {@link #signal}. */
    static double sourceScale(DifferentialSemblance method, Sampling sampling) {
        return sampling.gain() / Floats.maxAbs(source(method, sampling));
    }

    private static Response lowPass(double frequency) {
        return Response.of(f -> passed(f / frequency), 2 * frequency, Sampling.RINGING / frequency);
    }

    /** Applied twice, this halves the top of the band. */
    private static double passed(double shareOfTop) {
        return StrictMath.exp(-0.35 * StrictMath.pow(shareOfTop, 6));
    }

    /** A flat bed answers with the source's spectrum, times √f in two dimensions, times both ghosts. */
    private Response whitening(ShotLayout shot) {
        double perMetre = 2 * Math.PI / method.velocityOf(method.start().sample(shot.source(), 0));
        double receiverDepth = Numbers.median(shot.receiverDepths());
        DoubleUnaryOperator answer = f -> method.wavelet().amplitude(f)
                * Math.sqrt(f)
                * Math.abs(StrictMath.sin(perMetre * f * shot.sourceDepth())
                        * StrictMath.sin(perMetre * f * receiverDepth));
        double peak = Numbers.maxAbs(Numbers.tabulate(20, k -> answer.applyAsDouble(frequency * (k + 1) / 20)));
        return Response.of(
                f -> passed(f / frequency) / StrictMath.hypot(answer.applyAsDouble(f) / peak, WATER_LEVEL),
                2 * frequency,
                4 / frequency);
    }

    /** Zero for a dead trace, and wherever the trace was muted before it came here. */
    private float[] weights(double offset, float[] trace) {
        int firstLive = 0;
        while (firstLive < trace.length && trace[firstLive] == 0) {
            firstLive++;
        }
        double from = Math.max(method.mute().timeAt(offset), method.time().at(firstLive));
        double to = method.time().last() - 0.5 / frequency;
        double taper = TAPER_PERIODS / frequency;
        float[] result = new float[steps.count()];
        for (int n = 0; n < result.length; n++) {
            double t = steps.at(n);
            result[n] = (float) (Numbers.ramp(t, from, from + taper) * Numbers.ramp(t, to, to - taper) * gain(t));
        }
        return result;
    }

    private double gain(double t) {
        return Math.sqrt(Math.max(t - firing, 1 / frequency) * frequency);
    }

    public float[] signal() {
        return signal;
    }

    /** The recorded traces, at the simulation's steps. */
    public float[][] recorded() {
        return recorded;
    }

    public float[][] weigh(float[][] traces) {
        return Floats.rows(traces.length, j -> whitening.apply(Floats.times(weights[j], traces[j])));
    }

    /** The transpose of {@link #weigh}. */
    float[][] spread(float[][] weighed) {
        return Floats.rows(weighed.length, j -> Floats.times(weights[j], whitening.transpose(weighed[j])));
    }

    /** Traces as a user knows them: muted, but neither gained nor whitened, and on the survey's time axis. */
    float[][] plain(float[][] traces) {
        TimeFilter toSurvey = new TimeFilter(lowPass, steps, method.time());
        float[] ungain = new float[steps.count()];
        for (int n = 0; n < ungain.length; n++) {
            ungain[n] = (float) (1 / gain(steps.at(n)));
        }
        return Floats.rows(
                traces.length, j -> toSurvey.apply(Floats.times(ungain, Floats.times(weights[j], traces[j]))));
    }
}
