package beamvel.core.crs;

import beamvel.core.Axis;
import beamvel.core.Numbers;
import beamvel.core.velan.RmsFunction;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/** Finds the CRS parameters and the stack at every time under one midpoint. */
final class MidpointSearch {
    /** Apertures change slowly, so one serves this many samples. */
    private static final int SAMPLES_PER_APERTURE = 4;

    /** Noise on n traces has semblance 1/n, and up to this many times more after the searches have chosen on it. */
    private static final double NOISE_FACTOR = 6;

    /** An event weaker than this is not worth refining, however many traces prove it. */
    private static final double LEAST_SEMBLANCE = 0.015;

    private static final int LEAST_TRACES = 4;

    /** Offsets measure velocity well if the whole moveout spreads the phase by this many radians. */
    private static final double RESOLVING_PHASE = 4;

    /** Events with less than this share of the best one's height or weight are not picked. */
    private static final double FAINTEST_PICK = 0.02;

    /** An event slower than this share of the direct arrival is its tail, which the mute leaves, or ground roll. */
    private static final double SLOWEST_PICK = 0.9;

    private final CrsDesign design;
    private final Neighbourhood around;
    private final double v0;
    private final Surface[] surfaces;
    private final boolean[] events;
    private final float[] searched;
    private final float[] semblance;
    private final float[] stack;

    /** From 0 to 1: how well the offsets measure the velocity. Zero where there is no event. */
    private final double[] resolution;

    private int refined;
    private int evaluations;

    private MidpointSearch(CrsDesign design, Neighbourhood around, double v0) {
        this.design = design;
        this.around = around;
        this.v0 = v0;
        int count = design.times().count();
        surfaces = new Surface[count];
        Arrays.setAll(surfaces, i -> design.usual(design.times().at(i)));
        events = new boolean[count];
        searched = new float[count];
        semblance = new float[count];
        stack = new float[count];
        resolution = new double[count];
    }

    static CrsTrace run(CrsDesign design, Neighbourhood around, SearchedGather own, double position, double v0) {
        MidpointSearch search = new MidpointSearch(design, around, v0);
        Axis times = design.times();
        // At time 0 the curvatures have no meaning.
        for (int i = 1; i < times.count(); i++) {
            if ((i - 1) % SAMPLES_PER_APERTURE == 0) {
                around.open(position, times.at(i + (SAMPLES_PER_APERTURE - 1) / 2.0));
            }
            search.find(i);
        }
        return new CrsTrace(
                search.attribute(surface -> Math.toDegrees(surface.angle(v0))),
                search.attribute(surface -> surface.nipCurvature(v0)),
                search.attribute(surface -> surface.normalCurvature(v0)),
                search.searched,
                search.semblance,
                search.stack,
                own.stackOnOutput(design),
                search.velocity(position),
                search.refined,
                search.evaluations);
    }

    private void find(int i) {
        Semblance volume = around.volume();
        Semblance target = around.target();
        if (volume.aperture().count() == 0) {
            return;
        }
        Surface start = around.search(design.times().at(i), v0);
        double whole = volume.along(start);
        double reached = design.scheme() == CrsScheme.PAPER ? target.along(start) : whole;
        surfaces[i] = start;
        stack[i] = (float) volume.stack();
        if (volume.aperture().effectiveCount() < NOISE_FACTOR) {
            // So few traces agree by chance, and their semblance would pass for an event's.
            return;
        }
        searched[i] = (float) reached;
        semblance[i] = searched[i];
        double noise = LEAST_SEMBLANCE + NOISE_FACTOR / volume.aperture().effectiveCount();
        // An event may go on from the sample above even where the searches have lost it.
        if (events[i - 1] && design.scheme() == CrsScheme.FULL) {
            Surface above = carriedDown(surfaces[i - 1], start.time());
            double carried = volume.along(above);
            evaluations++;
            if (carried > whole && carried > noise) {
                start = above;
                whole = carried;
            }
        }
        events[i] = whole > noise;
        if (events[i] && target.aperture().count() >= LEAST_TRACES) {
            Refinement best = Refinement.of(design, around, start, v0);
            resolution[i] = Numbers.ramp(around.phaseRates()[2] * start.moveout(), 0, RESOLVING_PHASE);
            refined++;
            evaluations += best.evaluations();
            if (best.semblance() > reached) {
                surfaces[i] = best.surface();
                semblance[i] = (float) best.semblance();
                volume.along(best.surface());
                stack[i] = (float) volume.stack();
            }
        }
    }

    /** The surface with the same curvatures at a later time. */
    private Surface carriedDown(Surface above, double time) {
        double growth = time / above.time();
        double bend = design.highest(time, v0).bend();
        return new Surface(
                time,
                above.slope(),
                Numbers.clamp(above.bend() * growth, -bend, bend),
                Numbers.clamp(above.moveout() * growth, design.leastMoveout(time), design.mostMoveout(time)));
    }

    private float[] attribute(ToDoubleFunction<Surface> value) {
        float[] trace = new float[surfaces.length];
        for (int i = 1; i < trace.length; i++) {
            trace[i] = (float) value.applyAsDouble(surfaces[i]);
        }
        return trace;
    }

    /** Fits the velocities of the events. */
    private RmsFunction velocity(double position) {
        // Without noise even the ripples around an event are coherent. The factor i makes up for spreading.
        double[] heights = Numbers.tabulate(stack.length, i -> i * Math.abs(stack[i]));
        double ripple = FAINTEST_PICK * Numbers.maxAbs(heights);
        double slowest =
                SLOWEST_PICK * Math.min(v0, design.conditioning().direct().velocity());
        double[] weights = Numbers.tabulate(
                stack.length,
                i -> heights[i] > ripple
                                && surfaces[i].stackingVelocity() > slowest
                                && design.isPeak(stack, design.times(), i)
                        ? Numbers.square(semblance[i]) * resolution[i]
                        : 0);
        double faint = FAINTEST_PICK * Numbers.maxAbs(weights);
        return RmsFunction.fit(
                position,
                design.times(),
                Numbers.tabulate(stack.length, i -> surfaces[i].stackingVelocity()),
                Numbers.tabulate(stack.length, i -> weights[i] > faint ? weights[i] : 0));
    }
}
