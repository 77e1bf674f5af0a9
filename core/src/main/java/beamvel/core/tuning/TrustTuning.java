package beamvel.core.tuning;

/**
 * The error bars and the verdict. They change no model. The factors were fitted to the true errors of the reference
 * surveys and of random lines with seeds from 1000; {@code docs/trust.md} says how.
 */
public final class TrustTuning {
    /** So many beams of a segment give nearly the model that all do, in a third of the time. */
    public static final double REFIT_BEAMS = 1000;

    public static final double LEAST_REFIT_BEAMS_PER_PANEL = 4;

    /** The far share of a reflection's beams. With half, many reflections would keep a single offset. */
    public static final double FAR_SHARE = 0.6;

    /** Beams within about so many periods are ranked by offset together. */
    public static final double RANK_PERIODS = 3;

    /** This many times the weight lets every scale of the prior about three times as far. */
    public static final double LOOSE_WEIGHT = 8;

    /** The Gaussian that averages over about a wavelength of depth, in wavelengths. */
    public static final double AVERAGING = 0.6;

    /** Beyond this many per cent a residual is another event, and its size means nothing. */
    public static final double LARGEST_RESIDUAL = 4;

    /** Beams within so many per cent of the model are taken as primaries when moveout is compared across angles. */
    public static final double NEARLY_EXPLAINED = 5;

    /** A steeper trend of residual with angle than strong shales give comes from too few beams. */
    public static final double STEEPEST_TREND = 8;

    /** The reflections fade out over this last share of their weight. */
    public static final double LAST_SHARE = 0.1;

    /** The verdict reaches down to this share of the reflections' weight. */
    public static final double JUDGED_SHARE = 0.92;

    /** It reaches at least to this share of the record, if the offsets are long enough for that depth. */
    public static final double LEAST_JUDGED_TIME = 0.6;

    public static final double JUDGED_DEPTH_PER_OFFSET = 0.7;

    /** It reaches at most to this share, since later reflections have lost their far offsets to the record's end. */
    public static final double MOST_JUDGED_TIME = 0.72;

    /** Velocity is wild at the last reflections. Up to this share of the depth is given up, where σ is above so many per cent. */
    public static final double MOST_GIVEN_UP = 0.25;

    public static final double WILD_SIGMA = 8;

    /** Dip, ray bending and η part stacking velocity from RMS velocity by up to so many per cent. */
    public static final double USUAL_STACKING_MISMATCH = 6;

    /** Stations whose heights differ by less than so many wavelengths count as level. */
    public static final double LEVEL_RELIEF = 0.4;

    /** Per cent of standard deviation for one unit of each symptom. */
    public static final double FAR_DEPARTURE_FACTOR = 0.33;

    public static final double JOINT_DEPARTURE_FACTOR = 1.15;
    public static final double RESIDUAL_MOVEOUT_FACTOR = 0.52;
    public static final double UNEXPLAINED_FACTOR = 2;
    public static final double FAST_FAR_OFFSETS_FACTOR = 0.8;
    public static final double THIN_COVERAGE_FACTOR = 1.75;
    public static final double BELOW_REFLECTIONS_FACTOR = 7;
    public static final double FINE_LAYERING_FACTOR = 0.78;

    /** In shales δ is some 0.3 to 1.2 times η, and vertical velocity is too fast by δ. */
    public static final double UNTIED_ANISOTROPY_FACTOR = 0.85;

    /** Dix's formula about doubles an error of RMS velocity. */
    public static final double STACKING_MISMATCH_FACTOR = 1.5;

    /** No field line is known better than this, in per cent; and beyond the other end a per cent means nothing. */
    public static final double LEAST_SIGMA = 0.4;

    public static final double MOST_SIGMA = 50;

    /** The share of the unsystematic errors of velocity that is left in depth: a layer too fast has one too slow below. */
    public static final double UNCANCELLED = 0.5;

    /** A model is trusted up to this RMS standard deviation in per cent, which no tuning line that was 5 % off came under. */
    public static final double TRUSTED_SIGMA = 3;

    /** Beyond this, a velocity trend from the region's wells would serve as well. */
    public static final double UNUSABLE_SIGMA = 15;

    /** Noise alone leaves more than this share of the beams unexplained. */
    public static final double UNUSABLE_UNEXPLAINED = 0.72;

    /** No stretch of so many cables may be worse than this on a trusted line. */
    public static final double STRETCH_CABLES = 1.5;

    public static final double POOR_STRETCH_SIGMA = 4;

    /** In m/s: above dolomite and the lower crust; and water. */
    public static final double FASTEST_ROCK = 7500;

    public static final double WATER = 1500;

    /** Gas and overpressure slow a thick bed to no less than this share of water's or the surface's velocity. */
    public static final double SLOWEST_BURIED = 0.8;

    public static final double IMPOSSIBLE_SHARE = 0.02;

    /** DSO's standard deviation in per cent: at a perfect fit, and for each unit of relative data residual. */
    public static final double DSO_LEAST_SIGMA = 1;

    public static final double DSO_RESIDUAL_FACTOR = 5;

    /** What is added where no shot images, and where too few shots cross for a 2-D model. */
    public static final double DSO_UNIMAGED_SIGMA = 10;

    public static final double DSO_SHORT_SPAN_SIGMA = 7;

    /** What is added when the search is lost: at its bounds, or with the data unexplained and no better than at the start. */
    public static final double DSO_LOST_SIGMA = 10;

    private TrustTuning() {}
}
