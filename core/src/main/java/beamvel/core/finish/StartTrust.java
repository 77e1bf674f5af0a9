package beamvel.core.finish;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Warning;
import beamvel.core.trust.ErrorBars;
import beamvel.core.trust.Verdict;
import beamvel.core.tuning.FinishTuning;
import beamvel.core.tuning.TrustTuning;
import org.jspecify.annotations.Nullable;

/**
 * What the beam run said of its own model.
 *
 * @param bars null, like {@code judged}, if it measured none
 * @param judged from 0 to 1: the cells that the verdict speaks of
 */
public record StartTrust(
        Verdict verdict,
        @Nullable ErrorBars bars,
        @Nullable Grid judged,
        @Nullable Grid coverage) {
    public static StartTrust unchecked(@Nullable Grid coverage) {
        return new StartTrust(
                Verdict.unchecked("Its start has no error bars for these traces: make them with a beam run."),
                null,
                null,
                coverage);
    }

    /** With the doubts of another verdict, and its grade if that is worse. */
    public StartTrust noBetterThan(Verdict other) {
        Verdict joined = verdict;
        for (Warning doubt : other.doubts()) {
            joined = joined.with(other.grade(), doubt);
        }
        return new StartTrust(joined, bars, judged, coverage);
    }

    /** Of log velocity. */
    Grid sigma() {
        Axis one = new Axis(1, 0, 1);
        return (bars == null ? new Grid(one, one, new double[] {FinishTuning.FREE_SIGMA}) : bars.velocity())
                .map(percent -> percent / 100);
    }

    /** The RMS of a change of log velocity in the judged cells, in per cent, averaged in depth as σ is. */
    public double sizeOf(Grid change, double wavelength) {
        Grid smooth = change.smoothed(0, TrustTuning.AVERAGING * wavelength).map(value -> 100 * value);
        return judged == null
                ? ErrorBars.rms(smooth, smooth.map(value -> 1))
                : ErrorBars.rms(Grid.of(judged.along(), judged.down(), smooth::sample), judged);
    }

    /** A change towards the truth takes its own variance from the error's. The grade stays that of the start. */
    public StartTrust after(Grid change, double wavelength) {
        if (bars == null || judged == null) {
            return this;
        }
        double explained = sizeOf(change, wavelength) / ErrorBars.rms(bars.velocity(), judged);
        if (!(explained > 0)) {
            return this;
        }
        double left = Math.sqrt(Math.max(FinishTuning.LEAST_VARIANCE_SHARE, 1 - explained * explained));
        ErrorBars narrowed = new ErrorBars(
                bars.velocity().map(sigma -> left * sigma), bars.depth().map(sigma -> left * sigma));
        return new StartTrust(
                new Verdict(
                        verdict.grade(),
                        verdict.accuracy().replace(bars.describe(judged), narrowed.describe(judged)),
                        verdict.doubts()),
                narrowed,
                judged,
                coverage);
    }
}
