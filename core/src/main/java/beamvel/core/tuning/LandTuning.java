package beamvel.core.tuning;

/** Land lines. Calibrated on the reference survey {@code hills}, the land demo, and the East Texas and shear lines. */
public final class LandTuning {
    /** The floating datum is the ground smoothed over this share of the longest offset: about the length of a beam. */
    public static final double DATUM_SMOOTHING = 0.15;

    /** Energy under this share of a trace's largest amplitude is no first arrival. */
    public static final double PICKING_FLOOR = 0.015;

    /** The first lobe of an arrival has at least this share of its largest. */
    public static final double FIRST_LOBE = 0.12;

    /** The error of a good first break, in periods. */
    public static final double PICK_ERROR = 0.04;

    /** Beside the beams it is taken as this many times larger: first arrivals ride on thin fast beds, and share their errors. */
    public static final double JOINT_PICK_ERROR = 3;

    /** The spread of the share by which first arrivals, which take the fastest beds, outrun the mean velocity. */
    public static final double FAST_BED_EXCESS = 0.007;

    /** The spread of a station's own delay, in periods. */
    public static final double STATION_DELAY = 0.08;

    /** The spread of log velocity under the weathering about a uniform gradient: by depth, and along the line. */
    public static final double REFRACTOR_LAYERS = 0.1;

    public static final double REFRACTOR_LATERAL = 0.02;

    /** Refractions and post-critical multiples are muted to this multiple of the first break's time, plus so many periods. */
    public static final double MUTE_STRETCH = 1.4;

    public static final double MUTE_PERIODS = 1.5;

    /** The window of the automatic gain, in periods. */
    public static final double GAIN_PERIODS = 10;

    /** The length of the wavelet that deconvolution removes, in periods. */
    public static final double WAVELET_PERIODS = 3;

    /** First arrivals whose energy comes more periods than this after their onset are several arrivals, and no wavelet. */
    public static final double LONGEST_WAVELET_DELAY = 1.2;

    /** White noise added to its autocorrelation. */
    public static final double PREWHITENING = 0.01;

    /** The power to which deconvolution raises the amplitude spectrum: 1 changes only the phase, and 0 makes it white. */
    public static final double COLOUR = 0.5;

    /** A band of a trace is turned down where it is this many times as loud as is usual in its gather. */
    public static final double LOUDEST_BAND = 1.5;

    /** The spread of the change of log velocity over one wavelength of depth, and how many times that it is at the top. */
    public static final double BED_WANDER = 0.01;

    public static final double SHALLOW_WANDER = 6;

    /** The lobes' least blur, as a share of the half offset, where under half of the beams agree with the model. */
    public static final double SCATTERED_BLUR = 0.025;

    /** A beam's half length as a share of the cable: longer than at sea, to average over what is left of the statics. */
    public static final double LAND_BEAM_SHARE = 0.33;

    /** The most that the spread of log velocity's step at a reflector may be, where the beams agree well. */
    public static final double LARGEST_STEP = 0.03;

    /** The longest static of a short line may be wrong by so many times the first breaks' misfit, and never by twice that. */
    public static final double LONG_STATIC_MISFITS = 2;

    private LandTuning() {}
}
