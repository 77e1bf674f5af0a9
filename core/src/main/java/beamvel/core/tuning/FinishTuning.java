package beamvel.core.tuning;

/** DSO from a beam run. Calibrated on the surveys of {@link RefineTuning}. */
public final class FinishTuning {
    /** Each band's peak is this factor above the last. A larger leap would skip cycles. */
    public static final double BAND_RATIO = 1.26;

    /** The peaks stay below this share of the dominant frequency, and the top of a band is so many times its peak. */
    public static final double HIGHEST_SHARE = 0.8;

    public static final double TOP_PER_PEAK = 2.5;

    /** A start that has not been fitted to waveforms begins so many bands lower. */
    public static final int EXTRA_LOW_BANDS = 2;

    /** No band is added that would take a patch beyond so many processor seconds, at so many cell updates a second. */
    public static final double PATCH_SECONDS = 900;

    public static final double UPDATES_PER_SECOND = 1.1e9;

    /** Where the start's σ is this many per cent, velocity is as free as reflectivity. It also stands in for a missing σ. */
    public static final double FREE_SIGMA = 4;

    /** A departure of one σ from the start, everywhere, must lower the misfit by this share of itself. */
    public static final double PRIOR_WEIGHT = 1;

    /** A round helps if it leaves at most this share of what the held-out shots had unexplained. */
    public static final double MOST_REMAINING = 0.98;

    /** The search ends after so many rounds in a row that did not help. */
    public static final int MOST_IDLE_ROUNDS = 2;

    /** The variance of the change is taken from the start's, but this share of that always stays. */
    public static final double LEAST_VARIANCE_SHARE = 0.5;

    private FinishTuning() {}
}
