package beamvel.core.tuning;

import java.util.List;

/**
 * What follows the tomography on a complex line. Calibrated on the reference survey {@code faults}, on a noisy survey over another part of Marmousi2, and on two faulted layer cakes.
 */
public final class RefineTuning {
    /** A line is simple if the tomography explains this share of its beams. Nothing more is then tried. */
    public static final double SIMPLE_AGREEMENT = 0.86;

    /**
     * Nor is it simple if the spread of its local scales, times the share of its beams that it leaves unexplained, is
     * above this. Faulted layer cakes have 5e-4 and more; a lens or a steep lateral gradient has far less.
     */
    public static final double LEAST_ROUGHNESS = 3e-4;

    /** The horizons of the first tomography serve unless the imaged dips vary by this much, as RMS dz/dx. */
    public static final double LEAST_STRUCTURE = 0.12;

    /** A round is kept if it raises the correlation within the image gathers by this factor. */
    public static final double LEAST_GAIN = 1.005;

    /** Or if it keeps this much of that correlation, and leaves at most this share of the unexplained beams. */
    public static final double ABOUT_AS_FLAT = 0.97;

    public static final double MOST_STILL_UNEXPLAINED = 0.7;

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
    public static final double SHOT_SPACING = 0.5;

    /** With fewer shots in a cable length, the lowest bands fit them and nothing else. */
    public static final double LEAST_SHOTS_PER_CABLE = 24;

    /** The steps in each band. More in the lowest would fit its noise with deep, smooth errors. */
    public static final List<Integer> ITERATIONS = List.of(6, 10, 16, 20);

    /**
     * In all bands but the last, the shots of each stretch of so many cables have a reflectivity of their own, with this
     * weight on the differences. It takes what a velocity that is still wrong cannot fit, and would bend the wrong way.
     */
    public static final double GROUP_CABLES = 0.33;

    public static final double COUPLING = 10;

    /** A band is kept if it leaves at most this share of the held-out shots' signal, and this of what it found. */
    public static final double MOST_UNEXPLAINED = 0.5;

    public static final double MOST_REMAINING = 0.9;

    /** The waveforms' model is used only if a band this high explains this share: lower ones resolve less than the beams. */
    public static final int DECISIVE_BAND = 2;

    public static final double DECISIVE_EXPLAINED = 0.67;

    /** Rays see the waveforms' model smoothed over so many wavelengths. */
    public static final double RAYS_ACROSS = 0.8;

    public static final double RAYS_DOWN = 0.4;

    /** The weight of the direct wave, which ghosts and arrays change more than any other arrival. */
    public static final double DIRECT_WEIGHT = 0.25;

    /** ln of the sea's density over that which Gardner's rule gives for its velocity. */
    public static final double WATER_DENSITY = -0.64;

    private RefineTuning() {}

    /** In Hz. */
    public static double bandPeak(int number, double duration, double dominant) {
        return Math.min(BAND_PERIODS.get(number) / duration, BAND_SHARES.get(number) * dominant);
    }
}
