package beamvel.core.tuning;

/** How much each beam counts, and how its residual is read. Calibrated on the reference surveys; {@code docs/tuning.md} says which of them feels each constant. */
public final class WeightTuning {
    /** Beams that count for less are not worth their rays. */
    public static final double LEAST_WEIGHT = 0.02;

    /** Weight fades between these sines of the angle of incidence: beyond the critical angle, phase bends the event. */
    public static final double WIDE_SINE = 0.65;

    public static final double WIDEST_SINE = 0.85;

    /** What is left to a beam that two earlier events predict, in case it is a primary after all. */
    public static final double MULTIPLE_WEIGHT = 0.1;

    /** Semblance is judged against the best within about this many periods. */
    public static final double CLARITY_REACH = 20;

    /** Errors of the half offset that do not average out, in lobe widths: of any beam, and of one that is all blend. */
    public static final double OFFSET_ERROR_FLOOR = 0.04;

    public static final double BLEND_ERROR = 0.1;

    /** The error of an event's time, in periods. */
    public static final double TIMING_ERROR = 0.03;

    public static final double LEAST_PARENT_CREDIBILITY = 0.15;

    /** The two sums must hold within this many periods and this share. */
    public static final double MULTIPLE_TIME_TOLERANCE = 0.5;

    public static final double MULTIPLE_MOMENT_TOLERANCE = 0.06;

    /** A picker would take a beam that weighs more, and no other. */
    public static final double LEAST_PICKED = 0.25;

    /** More beams than this for each midpoint, and for a whole short line, cost time and change nothing. */
    public static final double BEAMS_PER_PANEL = 60;

    public static final double BEAMS_PER_LINE = 3000;

    /** ν: the energy halves at √ν deviations. */
    public static final double BREADTH = 8;

    /** ν for a beam that is slower than the model, as multiples are: it lets go sooner. */
    public static final double SLOW_BREADTH = 4;

    /** The scale is at least this, as residuals hide shared errors; and at most 1, so that a poor fit cannot let multiples in. */
    public static final double LEAST_SCALE = 0.6;

    /** A model is near enough for its misfits to say something of the data once the blur is under this. */
    public static final double NEAR_BLUR = 0.03;

    /** The share of the beams' weight that clean data put on the model's curves. */
    public static final double CLEAN_AGREEMENT = 0.9;

    /** From this blur on, the evidence grows in proportion to it. */
    public static final double RESTORED_FROM = 0.02;

    /** Distrust leaves the beams at least this weight in all, or the prior alone would decide a single gather. */
    public static final double LEAST_EVIDENCE = 30;

    private WeightTuning() {}
}
