package beamvel.core.tuning;

/** The shape of the beams, and the search for their lobes. Calibrated on the reference surveys; {@code docs/tuning.md} says which of them feels each constant. */
public final class BeamTuning {
    /** With fewer traces, noise reaches a semblance that real events do not. */
    public static final double LEAST_TRACES = 16;

    /** The half width in wavelengths: on clean data, narrow enough to follow a lens; on noisy data, at most the second. */
    public static final double NARROWEST_BEAM = 0.8;

    public static final double WIDEST_BEAM = 2.2;

    /** Beams are widened until a typical event would reach this significance. */
    public static final double WANTED_SIGNIFICANCE = 15;

    /** A beam needs this many offsets on each side, or it could not tell a slope from its aliases. */
    public static final double LEAST_OFFSETS = 3;

    /** Short beams are used for reflectors less deep than this many half lengths, if they have this many traces. */
    public static final double SHALLOW_BEAM_LENGTHS = 2.5;

    public static final double LEAST_SHORT_TRACES = 8;

    /** Scan steps in one period; an envelope is about three times as wide. */
    public static final double SCAN_TIMES_PER_PERIOD = 4;

    /** p_h h / t is the squared sine of the angle of incidence; this is 60 degrees. */
    public static final double WIDEST_SQUARED_SINE = 0.75;

    /** The side lobes of a cosine taper, and the flanks of a wavelet, stay under this share of the main power. */
    public static final double SIDE_LOBE = 0.12;

    /** Noise reaches this significance about once in 8,000 independent cells. */
    public static final double LEAST_SIGNIFICANCE = 9;

    /** Strength is judged against the strongest beam within about this many periods. */
    public static final double STRENGTH_REACH = 8;

    /** Weaker beams would weigh nothing. */
    public static final double LEAST_STRENGTH = 0.05;

    /** The distance between panels in half widths of a beam: nearer ones would repeat each other. */
    public static final double PANEL_STRIDE = 1.25;

    public static final int LOBE_STEPS = 6;

    /** A step under this share of the lobe's width ends the search. */
    public static final double LOBE_SETTLED = 0.02;

    /** Offsets in one class differ in time by less than this many periods, even at the steepest slope. */
    public static final double CLASS_WIDTH = 0.15;

    /** A beam's half length as a share of the cable: long enough to part multiples from primaries, short enough to see a lens. */
    public static final double BEAM_SHARE = 0.25;

    public static final int PROFILED_GATHERS = 5;

    public static final int PROBED_GATHERS = 3;

    /** The lowest RMS velocity that is searched where nothing says otherwise, in m/s: well below water. */
    public static final double USUAL_SLOWEST = 1100;

    private BeamTuning() {}
}
