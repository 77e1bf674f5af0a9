package beamvel.core.tuning;

import java.util.List;

/**
 * The thresholds by which a reading of the files is tested against physics. Calibrated on small synthetic lines with one
 * fault each, and on the reference surveys and real lines, which must draw no false warning.
 */
public final class InputTuning {
    /** In m/s, for the far offset over the length of the record. Below this no spread shows moveout. */
    public static final double SHORTEST_SPREAD = 1;

    /** The same, above which no wave reaches the far receivers. */
    public static final double LONGEST_SPREAD = 10_000;

    /** With an offset field to bear it out, an unscaled reading wins below this. */
    public static final double SHORT_SPREAD = 10;

    /** Nominal offsets differ this much from surveyed ones; any mistake in units is larger. */
    public static final double OFFSET_AGREEMENT = 0.1;

    /** Offsets that were computed from the coordinates agree with them this well. */
    public static final double CLOSE_AGREEMENT = 0.02;

    /** The share of traces that may be left out for their coordinates. More show a fault of the whole file. */
    public static final double MOST_MISPLACED = 0.2;

    /** Midpoints that coincide this often were laid out as gathers. */
    public static final double GOOD_FOLD = 6;

    /** In m/s: the slowest wave whose step from one channel to the next is looked for. */
    public static final double SLOWEST_ALONG_SPREAD = 300;

    /** The share by which later arrivals at the next channel must outweigh earlier ones, or the reverse. */
    public static final double CLEAR_DIRECTION = 0.1;

    /** Noise alone makes two readings of a line over flat beds differ by a few per cent. */
    public static final double CLEARLY_MORE_COHERENT = 1.06;

    /** Shifts that differ by this many samples are a good part of a period, and spoil the stack. */
    public static final double HARMFUL_SAMPLES = 2.5;

    /** In m/s, for judging relief before any velocity is known. */
    public static final double USUAL_SHALLOW_VELOCITY = 2000;

    /** Of a trace's largest sample: what an arrival reaches, and the noise before a shot does not. */
    public static final double ARRIVAL_SHARE = 0.2;

    /** In seconds: how long a wave may take to the nearest geophone of a near-surface spread. */
    public static final double TIME_TO_NEAREST = 0.03;

    /** A causal pulse peaks within a period of its start; one that is centred late peaks after more. */
    public static final double LATE_PERIODS = 0.9;

    /** Uneven coupling does not make a receiver this many times as loud as the one at the shot. */
    public static final double MUCH_LOUDER = 4;

    /** Undoing a reduction that was never made, or was undone, costs more of the coherence than this leaves. */
    public static final double NO_WORSE = 0.97;

    /** Chance gives a mean correlation of a few hundredths; opposite blows of a hammer gave -0.5. */
    public static final double OPPOSITE_BLOWS = -0.15;

    /** Repeats of one trace correlate better than this, and the components of a geophone worse. */
    public static final double ALIKE_TRACES = 0.5;

    /** In m/s: shear waves in soft soil. */
    public static final double SLOWEST_MOVEOUT = 80;

    /** In m/s. No reflection has less moveout than this velocity gives. */
    public static final double FASTEST_MOVEOUT = 7000;

    /** The usual stretch mute, which also keeps direct waves and ground roll out. */
    public static final double STRETCH_MUTE = 1.5;

    /** Corrected gathers reach about 0.4; others stay below 0. */
    public static final double FLAT_GATHERS = 0.1;

    /** The share of a sweep that is tapered at each end. */
    public static final double SWEEP_TAPER = 0.05;

    /** Correlation with the true sweep makes traces spikier by much more than this, and a second one smears them. */
    public static final double SPIKIER = 1.3;

    /** The kurtosis of overlapping sweeps is near the 3 of noise. */
    public static final double SPIKY = 6;

    /** In binary exponents for each sample. Recorded floats reach 3, and swapped ones about 85. */
    public static final double ROUGH_FLOATS = 25;

    /** In s/m: the delays for each metre of height that are tried, from hard rock to dry soil. */
    public static final List<Double> HEIGHT_SLOWNESSES = List.of(2e-4, 3.5e-4, 6e-4, 1e-3, 2e-3);

    /** In standard deviations, on rising and on falling ground alike. The stations' own delays inflate it a little. */
    public static final double SIGN_SIGNIFICANCE = 2.5;

    /** In metres. Thick soil in the valleys can reverse the delays of so little relief, so it needs twice the significance. */
    public static final double MASKED_RELIEF = 40;

    /** The gain in correlation that the other sign must also bring where the ground only rises or only falls. */
    public static final double ONE_SLOPE_LIKENESS = 0.1;

    private InputTuning() {}
}
