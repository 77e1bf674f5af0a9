package beamvel.core.tuning;

import java.util.List;

/**
 * What is taken for the sea, and how its wavelet, floor and multiples are measured. Calibrated on {@code shelf}, the real
 * marine records, the marine demo's surveys and other modelled lines.
 */
public final class MarineTuning {
    /** Sound in sea water, in m/s: from polar surface water to the warmest and saltiest. */
    public static final double SLOWEST_WATER = 1440;

    public static final double FASTEST_WATER = 1550;
    public static final double NOMINAL_WATER = 1500;

    /** The gathers on which the wavelet and the water are measured, and the most midpoints at which the floor is picked. */
    public static final int SAMPLED_GATHERS = 16;

    public static final int MOST_FLOOR_PICKS = 3000;

    /** Bins are joined into such a gather until its offsets are this many metres apart, but over at most this many of the line. */
    public static final double SAMPLED_OFFSET_STEP = 70;

    public static final double WIDEST_SAMPLED_GATHER = 20;

    /** The mean envelope, as a share of the traces' peaks, of a train of guided waves and of ground roll. */
    public static final double WATER_WAVE_STRENGTH = 0.3;

    public static final double GROUND_ROLL_STRENGTH = 0.35;

    /** Noise, or an event that is not the first, stays well under this on the direct wave's line. */
    public static final double DIRECT_COHERENCE = 0.85;

    /** A wavelet that peaks more than this many periods after its ray is not of zero phase. */
    public static final double LEAST_DELAY = 0.25;

    /** The periods by which a wavelet lags the minimum phase of its spectrum, whose flanks the noise hides. */
    public static final double LEAST_LOST_DELAY = 0.15;

    public static final double MOST_LOST_DELAY = 0.35;

    /** Swell noise ends below this frequency, in Hz. */
    public static final double HIGHEST_SWELL = 20;

    /** Power over this many times that of the other traces is swell; a smoothed spectrum of signal scatters less. */
    public static final double SWELL_EXCESS = 4;

    /** The seconds behind the water wave that guided waves fill, and the seconds of reflections that give the spectrum. */
    public static final double GUIDED_WAVES = 0.3;

    public static final double DESIGN_WINDOW = 2.5;

    /** In seconds: two periods of a large gun's bubble, and the reach of a filter that undoes them. */
    public static final double LONGEST_WAVELET = 0.35;

    public static final double LONGEST_FILTER = 0.6;

    /** The pulse ends, and the bubble's echoes begin, between half of this many periods and all. */
    public static final double PULSE_PERIODS = 2;

    /** The pulse's amplitude is divided by this power of itself, down to this share of its peak power. More lifts noise. */
    public static final double WHITENING = 0.5;

    public static final double WHITENED_DOWN_TO = 0.03;

    /** The band that is kept, in dominant frequencies: all from the first, and nothing above the second. */
    public static final double BAND_FROM = 0.5;

    public static final double BAND_TO = 2.6;

    /** With fewer gathers and no floor, the bubble cannot be told from the ringing of the water, which no one filter undoes. */
    public static final int LEAST_GATHERS_FOR_BUBBLE = 4;

    /** Added to the power spectrum, as a share of its peak, before its logarithm is taken. */
    public static final double WHITE_NOISE = 1e-4;

    /** The floor counts as found if it is picked at this share of the midpoints, and its moveout is this near water's. */
    public static final double LEAST_PICKED_SHARE = 0.5;

    public static final double FLOOR_MOVEOUT_TOLERANCE = 0.025;

    /** From this two-way time of the floor, in periods, its moveout alone gives the water's velocity. */
    public static final double DEEP_WATER = 120;

    /** An echo sounder and a seismic pick may differ by these metres and this share: draught, tide and assumed velocity. */
    public static final double DEPTH_TOLERANCE = 8;

    public static final double DEPTH_SHARE_TOLERANCE = 0.04;

    /** The depths below the floor, in wavelengths, over which the burial terms fade, and their spread in log velocity. */
    public static final List<Double> BURIAL_DEPTHS = List.of(12.0, 40.0);

    public static final double BURIAL_SPREAD = 0.3;

    /** A raw line's beams: their half length as a share of the cable, and their least half width in wavelengths. */
    public static final double RAW_BEAM_SHARE = 0.45;

    public static final double RAW_BEAM_WIDTH = 1.8;

    /** Weight fades between these semblances. A wide beam has so many traces that aliased guided waves pass for significant. */
    public static final double CLEAR_SEMBLANCE = 0.25;

    public static final double STRAY_SEMBLANCE = 0.05;

    /** The weight of a clear beam. Thin beds bias a reflection alike at every midpoint, which does not average out. */
    public static final double BLEND_WEIGHT = 0.45;

    /** The profile along its beds: the spread in log velocity, and the correlation length in wavelengths. */
    public static final double PROFILE_SPREAD = 0.03;

    public static final double PROFILE_LENGTH = 10;

    /** The spread of the step of log velocity at one of its reflectors. */
    public static final double BED_STEP = 0.03;

    /** Those spreads make up for a loss of evidence down to this. Below it, the beams are not to be trusted. */
    public static final double LEAST_RESTORED_EVIDENCE = 0.2;

    /** The beds follow the floor down to so many wavelengths below it. */
    public static final double DRAPE_DEPTH = 10;

    /** The picked floor is smoothed over so many wavelengths, since the scatter of its slope would scatter the rays. */
    public static final double FLOOR_SMOOTHING = 1;

    /** A beam averages the floor over this share of the spread of its offsets. This share of its correction is uncertain. */
    public static final double RELIEF_REACH = 0.8;

    public static final double RELIEF_ERROR = 0.4;

    /** The velocity just below the floor over that of water, as far as that correction needs it. */
    public static final double ROCK_OVER_WATER = 1.25;

    /** A beam is a primary if its t v² exceeds a peg-leg's by this share. */
    public static final double PRIMARY_EXCESS = 0.06;

    /** A trip through the water that takes less than this share of an event's time changes its moveout too little to tell. */
    public static final double LEAST_TRIP_SHARE = 0.04;

    /** Predicted multiples are matched over these many periods and traces to each side. Fewer would eat primaries. */
    public static final double MATCH_PERIODS = 10;

    public static final int MATCH_TRACES = 3;

    /** As a share of the mean energy of the trace and its predictions. */
    public static final double MATCH_DAMPING = 0.05;

    private MarineTuning() {}
}
