package beamvel.core.tuning;

/** Coverage and the warnings. They change no model. */
public final class AppraisalTuning {
    /** Coverage is one half where the data alone would fix the velocity of a thick bed to this share. */
    public static final double HALF_COVERED = 0.02;

    /** That bed is so many wavelengths thick, plus this share of its depth. */
    public static final double BED_WAVELENGTHS = 3;

    public static final double BED_SHARE = 0.15;

    /** A few stray beams can be precise and wrong, so coverage also needs between these weights of beams from below. */
    public static final double STRAY_WEIGHT = 0.2;

    public static final double SURE_WEIGHT = 1.2;

    /** Half offset goes as the square of velocity, so this is 3 % in velocity. */
    public static final double AGREEING_OFFSET_SHARE = 0.06;

    /** Under this weight of agreeing beams for each midpoint, not even one reflector is seen at two offsets. */
    public static final double LEAST_AGREEING_WEIGHT = 1;

    public static final int LEAST_FOLD = 8;

    /** Under this ratio of offset to depth, 1 % of RMS velocity moves an event by far less than its noise does. */
    public static final double LEAST_APERTURE = 0.5;

    /** The sine of about 15 degrees. */
    public static final double LEAST_DIP = 0.25;

    public static final double COVERED = 0.5;

    private AppraisalTuning() {}
}
