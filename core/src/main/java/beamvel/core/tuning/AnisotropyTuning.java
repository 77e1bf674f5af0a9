package beamvel.core.tuning;

/**
 * The test for anisotropy, the priors on η and δ, and the errors of wells. Calibrated on the reference surveys and on
 * finite-difference lines over other shales.
 */
public final class AnisotropyTuning {
    /** So many midpoints are tested, which takes a few per cent of an inversion's time. */
    public static final int TESTED_PANELS = 24;

    /** Layers that imitate anisotropy are a wavelength or two thick. Smoothing by so many wavelengths removes them. */
    public static final double TEST_SMOOTHING = 2;

    /** The squared sines of incidence below which a beam is short, and above which it is long. */
    public static final double SHORT_SQUARED_SINE = 0.15;

    public static final double LONG_SQUARED_SINE = 0.22;

    /** A short beam whose offset is further off than this share is a multiple or noise. */
    public static final double STRAY_SHARE = 0.15;

    /** The share of a long offset to which any smooth model can predict it. */
    public static final double PREDICTION_ERROR = 0.01;

    /** Short beams speak for the long ones that reflect within so many wavelengths of their depth. */
    public static final double PAIRING_WAVELENGTHS = 2;

    /** Where they ask for a larger change of log velocity, the smoothing has removed a real step. */
    public static final double LARGEST_CORRECTION = 0.05;

    /** Isotropic layers whose log velocity has the RMS σ act as η = σ² / 2, so this would take 15 %. */
    public static final double LEAST_ETA = 0.012;

    /** The test's η must exceed that by this much over the root of the number of beams. */
    public static final double ETA_SCATTER = 0.09;

    /** The share of the long beams that must arrive early, and how many there must be. */
    public static final double LEAST_EARLY_SHARE = 0.8;

    public static final int LEAST_LONG_BEAMS = 8;

    /** What is slower than this at the top is water, mud or weathering, and isotropic. In m/s. */
    public static final double SLOWEST_SHALE = 1600;

    /** η and δ change in smooth steps. They are so many wavelengths apart, plus a share of their burial. */
    public static final double STEP_WAVELENGTHS = 2.5;

    public static final double STEP_BURIAL_SHARE = 0.1;

    /** The largest usual step of log velocity at a reflector in a shale sequence. */
    public static final double SHALE_CONTRAST = 0.028;

    /** The spreads of one step. */
    public static final double ETA_STEP = 0.017;

    public static final double DELTA_STEP = 0.02;

    /** The spread of a step's correction, once δ ties the wells. */
    public static final double DELTA_CORRECTION = 0.01;

    /** Shale becomes anisotropic as it is buried. The expected η rises to that of the test over so many wavelengths. */
    public static final double COMPACTION_WAVELENGTHS = 6;

    /** The expected δ over η. It decides where no well speaks, as above the top of a log. */
    public static final double DELTA_PER_ETA = 0.7;

    /** For the first tie, the model is smoothed and a log is blocked over so many wavelengths. */
    public static final double TIE_SMOOTHING = 1;

    public static final double TIE_WAVELENGTHS = 3;

    /** The error of that model's one-way times, in seconds. */
    public static final double TIE_ERROR = 0.0025;

    /** The spreads of the change along the beds, over one and a half cables for η and between wells for δ. */
    public static final double ETA_LATERAL = 0.01;

    public static final double DELTA_LATERAL = 0.04;

    /** The error of a check shot in seconds: of its pick, and of its tie to the clock of the reflections. */
    public static final double CHECK_SHOT_ERROR = 0.001;

    /** The error of a sonic log's time over one wavelength, as a share: dispersion and washouts. */
    public static final double SONIC_ERROR = 0.006;

    /** How far a well's times differ from those under the line, as a share for each metre between them. */
    public static final double ERROR_PER_METRE_ASIDE = 1e-5;

    /** ν of the wells' loss, so that one bad pick stops pulling. */
    public static final double WELL_BREADTH = 6;

    /** Reflections fix depth to about this share, so a smaller mean δ is not told from zero. */
    public static final double LEAST_DELTA = 0.02;

    /** The mean δ of a thick sequence of real rocks lies between these. */
    public static final double LOWEST_DELTA = -0.1;

    public static final double HIGHEST_DELTA = 0.3;

    private AnisotropyTuning() {}
}
