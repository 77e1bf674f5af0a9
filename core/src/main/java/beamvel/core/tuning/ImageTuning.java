package beamvel.core.tuning;

/**
 * The depth image. Calibrated on point diffractors in media with known traveltimes, and on the images of the reference
 * surveys in their true models.
 */
public final class ImageTuning {
    /** The depth step is at most the wavelength over this: a reflector's image has half the wavelength. */
    public static final double ROWS_PER_WAVELENGTH = 10;

    /** The aperture over the depth. Bent rays then reach dips of about 45 degrees at the bottom, and more above. */
    public static final double APERTURE_PER_DEPTH = 0.6;

    /** The outer share of the aperture, in which the operator fades. */
    public static final double APERTURE_TAPER = 0.2;

    public static final int MOST_USUAL_CLASSES = 16;

    /** Reflections are muted beyond this angle of incidence, in degrees, where a wavelet is stretched by over a half. */
    public static final double WIDEST_ANGLE = 50;

    /** The share of that angle from which the mute closes. */
    public static final double ANGLE_TAPER = 0.8;

    /** A line of fewer wavelengths is shorter than a Fresnel zone, so that its operators would not cancel. */
    public static final double SHORTEST_LINE = 4;

    /** The distance between the tables' stations, in wavelengths. */
    public static final double TABLE_SPACING = 0.7;

    /** The summed rows in a dominant period of two-way time. Frequencies are cut at half as many times the dominant. */
    public static final double SUMMED_PER_PERIOD = 7;

    /** Rows are spaced for at most so many shallow wavelengths, or the tables would miss the steps of velocity. */
    public static final double LONGEST_WAVE = 1.7;

    /** A ray fades between these angles from the vertical, in degrees: the fan does not follow rays that turn. */
    public static final double STEEP_RAY = 65;

    public static final double FLAT_RAY = 80;

    /** A ray is added between two that part by more than a wavelength and by more than this share of their length. */
    public static final double RAY_GAP = 0.05;

    /** Between rays that are still this many times further apart lies a shadow. */
    public static final double SHADOW_GAP = 6;

    /** Linear interpolation then leaves errors under 3 % at the dominant frequency. */
    public static final double SAMPLES_PER_PERIOD = 8;

    /** A model from elsewhere is smoothed over so many wavelengths, across and down, since rays need a smooth one. */
    public static final double SMOOTHING = 0.8;

    public static final double SMOOTHING_DOWN = 0.4;

    private ImageTuning() {}
}
