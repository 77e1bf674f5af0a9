package beamvel.core.tuning;

import java.util.List;

/**
 * What follows the tomography on a complex line. Calibrated on the reference survey {@code faults}, and on a layer cake with three normal faults.
 */
public final class RefineTuning {
    /** A line is simple if the tomography explains this share of its beams. Nothing more is then tried. */
    public static final double SIMPLE_AGREEMENT = 0.86;

    /** Nor is it simple if its local scales have this spread: 0.004 on {@code basin}, 0.011 on a faulted layer cake. */
    public static final double LEAST_ROUGHNESS = 0.008;

    /** But a rough model that explains this share has only followed a steep lateral gradient. The layer cake leaves 6 %. */
    public static final double CLEAN_AGREEMENT_SHARE = 0.965;

    /** The horizons of the first tomography serve unless the imaged dips vary by this much, as RMS dz/dx. */
    public static final double LEAST_STRUCTURE = 0.12;

    /** A round is kept if it raises the correlation within the image gathers by this factor. */
    public static final double LEAST_GAIN = 1.005;

    /** A start is smoothed over so many wavelengths, across and down, to rid it of horizons that ran through faults. */
    public static final double START_ACROSS = 3;

    public static final double START_DOWN = 1.3;

    /** The prior along the imaged beds: its spread in log velocity, and its length and thickness in wavelengths. */
    public static final double BED_SPREAD = 0.08;

    public static final double BED_LENGTH = 15;
    public static final double BED_THICKNESS = 0.6;

    /** The spread of the coarsest local scale beside it, for fault blocks. Each finer scale has half of the last. */
    public static final double BLOCK_SPREAD = 0.04;

    /** A bed breaks between these coherences of the image; there it keeps this share of its correlation in a column. */
    public static final double WHOLE_COHERENCE = 0.85;

    public static final double BROKEN_COHERENCE = 0.55;
    public static final double BROKEN_SHARE = 0.5;

    /** After the waveforms, the beams may still change the model by this much of those spreads. */
    public static final double POLISH_SHARE = 0.1;

    /** The bands' peaks: so many periods in the record, but at most these shares of the dominant frequency. */
    public static final List<Double> BAND_PERIODS = List.of(7.0, 10.5, 15.0, 20.0);

    public static final List<Double> BAND_SHARES = List.of(0.14, 0.21, 0.3, 0.4);

    /** The record that is modelled, in dominant periods. A shorter one has no band to gain from. */
    public static final double SHORTEST_RECORD = 25;

    public static final double LONGEST_RECORD = 70;

    /** Cells in the slowest wavelength at a band's peak; its highest frequencies then have nearly three. */
    public static final double CELLS_PER_WAVELENGTH = 6;

    /** The distance between the fitted shots, in those wavelengths. */
    public static final double SHOT_SPACING = 0.7;

    /** With fewer shots in a cable length, the lowest bands fit them and nothing else. */
    public static final double LEAST_SHOTS_PER_CABLE = 12;

    public static final int ITERATIONS = 12;

    /** A band is kept if it leaves at most this share of the held-out shots' energy, and this of what it found. */
    public static final double MOST_UNEXPLAINED = 0.33;

    public static final double MOST_REMAINING = 0.9;

    /** The waveforms' model is used only if a band this high was kept: lower ones resolve less than the beams. */
    public static final int DECISIVE_BAND = 2;

    /** The weight of the direct wave, which ghosts and arrays change more than any other arrival. */
    public static final double DIRECT_WEIGHT = 0.25;

    /** ln of the sea's density over that which Gardner's rule gives for its velocity. */
    public static final double WATER_DENSITY = -0.64;

    private RefineTuning() {}
}
