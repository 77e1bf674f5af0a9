package beamvel.core.tuning;

import java.util.List;

/** The model's grid, and the priors on log velocity. Calibrated on the reference surveys; {@code docs/tuning.md} says which of them feels each constant. */
public final class PriorTuning {
    /** The spread of the surface velocity about the scanned trend's. */
    public static final double SURFACE_SPREAD = 0.3;

    /**
     * The spread of the smooth rise with depth, about zero. Where velocity is seen to step, the steps should also
     * explain its rise; elsewhere the rise is free, so that no steps are invented for it.
     */
    public static final double SMOOTH_RISE = 1;

    public static final double BLOCKY_RISE = 0.12;

    /** An earth counts as blocky between these contrasts. */
    public static final double BLOCKY_FROM = 0.02;

    public static final double BLOCKY_TO = 0.07;

    public static final double LAYER_SPREAD = 0.015;

    public static final double REGIONAL_SPREAD = 0.04;

    public static final double LOCAL_SPREAD = 0.005;

    public static final double ROUGHEST = 0.04;

    /** The knots of the local scales, across and down, in grid columns. */
    public static final List<Integer> LOCAL_KNOTS_ACROSS = List.of(12, 5, 2);

    public static final List<Integer> LOCAL_KNOTS_DOWN = List.of(8, 4, 2);

    /** A heavy tail lets a lens be a few large coefficients, and keeps the rest quiet. */
    public static final double HEAVY_TAIL = 3;

    /** A rise under this has no shape worth keeping. */
    public static final double LEAST_RISE = 0.1;

    /** How well the direct arrival of one gather gives the velocity of the top layer there. */
    public static final double DIRECT_SPREAD = 0.007;

    /** A prior model's errors are taken to be independent this many wavelengths apart. */
    public static final double PRIOR_SPACING = 2;

    /** The step of log velocity at a reflector, until the model is near enough to measure it; and the least it becomes. */
    public static final double FIRST_CONTRAST = 0.15;

    public static final double LEAST_CONTRAST = 0.003;

    /** The fine scales are let this much further while the lobes are blurred, or their heavy tails would keep them at zero. */
    public static final double LOOSEST = 3;

    /** The grid's steps in wavelengths. */
    public static final double COLUMN_SPACING = 0.6;

    public static final double LAYER_THICKNESS = 0.25;

    public static final int MOST_LAYERS = 400;

    /** A less coherent first arrival may be a refraction. */
    public static final double DIRECT_COHERENCE = 0.8;

    private PriorTuning() {}
}
