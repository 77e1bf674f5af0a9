package beamvel.core.crs;

import beamvel.core.Axis;
import beamvel.core.Numbers;
import beamvel.core.model.VelocityProfile;
import beamvel.core.signal.Conditioning;
import java.util.stream.IntStream;

/**
 * The choices of a CRS stack that hold along the whole line.
 *
 * @param times the zero-offset times of the results, from 0
 * @param splineTimes the axis that traces are resampled to
 * @param guide the line's typical stacking velocity, which sizes the apertures and centres the search
 * @param steepest the largest emergence angle, in radians
 * @param apertureScale a factor on the midpoint aperture
 */
public record CrsDesign(
        CrsScheme scheme,
        Conditioning conditioning,
        Axis times,
        Axis splineTimes,
        VelocityProfile guide,
        double spacing,
        double steepest,
        double apertureScale) {
    /** The aperture ends at this many radii of the first Fresnel zone, and its taper starts at the given share. */
    private static final double FRESNEL_RADII = 1.4;

    private static final double MIDPOINT_TAPER = 0.6;
    private static final double OFFSET_TAPER = 0.8;

    /** A curvature needs two neighbours on either side. */
    private static final double LEAST_SPACINGS = 3;

    /** Offsets end where the traveltime is this many times the zero-offset time. */
    private static final double STRETCH = 1.5;

    /** Stacking velocities are sought between these multiples of the guide; a dip of 70° triples one. */
    private static final double SLOWEST = 0.7;

    private static final double FASTEST = 3;

    /** Searches step by this share of a period at the edge of their aperture. */
    private static final double SEARCH_STEP = 0.2;

    public double period() {
        return 1 / conditioning.frequency();
    }

    /** The change of traveltime from one trial of a search to the next. */
    public double searchStep() {
        return SEARCH_STEP * period();
    }

    /** Metres from the central point to the edge of the aperture. It grows with time. */
    public double midpointReach(double time) {
        double fresnel = guide.rmsAt(time) * Math.sqrt(Math.max(0, time) * period()) / 2;
        return Math.max(LEAST_SPACINGS * spacing, apertureScale * FRESNEL_RADII * fresnel);
    }

    /** The half offset at the edge of the aperture. */
    public double offsetReach(double time) {
        return guide.rmsAt(time) * Math.max(0, time) * Math.sqrt(STRETCH * STRETCH - 1) / 2;
    }

    static double midpointWeight(double distance, double reach) {
        return Numbers.ramp(Math.abs(distance), reach, MIDPOINT_TAPER * reach);
    }

    static double offsetWeight(double halfOffset, double reach) {
        return halfOffset < reach ? Numbers.ramp(halfOffset, reach, OFFSET_TAPER * reach) : 0;
    }

    /**
     * Whether a sample is the largest within a period. A wavelet's flanks share its curvature but not its time, so only
     * its peak tells a velocity.
     */
    boolean isPeak(float[] trace, Axis axis, int i) {
        int reach = (int) Math.ceil(period() / axis.step());
        return IntStream.rangeClosed(Math.max(0, i - reach), Math.min(trace.length - 1, i + reach))
                .allMatch(k -> Math.abs(trace[k]) <= Math.abs(trace[i]));
    }

    /** The flat event with the guide's velocity. */
    Surface usual(double time) {
        return new Surface(time, 0, 0, 4 / Numbers.square(guide.rmsAt(time)));
    }

    double leastMoveout(double time) {
        return usual(time).moveout() / (FASTEST * FASTEST);
    }

    double mostMoveout(double time) {
        return usual(time).moveout() / (SLOWEST * SLOWEST);
    }

    /** The upper corner of the box of parameters. A reflector may bend a few times as much as a diffraction. */
    Surface highest(double time, double v0) {
        return new Surface(
                time, 2 * StrictMath.sin(steepest) / v0, 3 * usual(time).moveout(), mostMoveout(time));
    }

    Surface lowest(double time, double v0) {
        Surface highest = highest(time, v0);
        return new Surface(time, -highest.slope(), -highest.bend(), leastMoveout(time));
    }
}
