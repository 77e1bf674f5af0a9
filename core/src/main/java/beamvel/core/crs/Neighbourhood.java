package beamvel.core.crs;

import beamvel.core.Axis;
import beamvel.core.Numbers;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The gathers around some central points, and the scheme's four views of them. For one thread. */
public final class Neighbourhood {
    /** The search for β takes the event as straight, which holds over this share of the aperture. */
    private static final double STRAIGHT_SHARE = 0.5;

    private final CrsDesign design;
    private final List<SearchedGather> gathers;
    private final double[] positions;
    private final Semblance narrowStack;
    private final Semblance wideStack;
    private final Semblance shot;
    private final Semblance volume;
    private double centre;
    private double reach;
    private double openTime;
    private double @Nullable [] phaseRates;

    /** @param positions of each gather, in metres along the line */
    public Neighbourhood(CrsDesign design, List<SearchedGather> gathers, double[] positions) {
        this.design = design;
        this.gathers = gathers;
        this.positions = positions;
        Axis times = design.splineTimes();
        int traces = gathers.stream().mapToInt(SearchedGather::fold).sum();
        float[] rows = new float[Math.multiplyExact(traces, SplineTraces.rowLength(times))];
        float[] stacks = new float[gathers.size() * SplineTraces.rowLength(times)];
        for (int g = 0, at = 0; g < gathers.size(); g++) {
            SearchedGather gather = gathers.get(g);
            System.arraycopy(gather.rows(), 0, rows, at, gather.rows().length);
            System.arraycopy(gather.stack(), 0, stacks, SplineTraces.start(times, g), times.count());
            at += gather.rows().length;
        }
        narrowStack = new Semblance(times, stacks, gathers.size(), true);
        wideStack = new Semblance(times, stacks, gathers.size(), true);
        shot = new Semblance(times, rows, traces, true);
        volume = new Semblance(times, rows, traces, design.scheme() == CrsScheme.PAPER);
    }

    /** Sets the apertures for a central point and a zero-offset time. */
    public void open(double position, double time) {
        centre = position;
        openTime = time;
        phaseRates = null;
        reach = design.midpointReach(time);
        double offsetReach = design.offsetReach(time);
        Axis times = design.splineTimes();
        List.of(narrowStack, wideStack, shot, volume)
                .forEach(view -> view.aperture().clear());
        for (int g = 0, row = 0; g < gathers.size(); row += gathers.get(g).fold(), g++) {
            SearchedGather gather = gathers.get(g);
            double away = positions[g] - centre;
            if (gather.fold() == 0 || Math.abs(away) >= reach) {
                continue;
            }
            int stack = SplineTraces.start(times, g);
            double taper = CrsDesign.midpointWeight(away, reach);
            narrowStack.aperture().add(stack, away, 0, CrsDesign.midpointWeight(away, STRAIGHT_SHARE * reach));
            wideStack.aperture().add(stack, away, 0, taper);
            for (int j = 0; j < gather.fold() && gather.halfOffsets()[j] < offsetReach; j++) {
                double distance = gather.midpoints()[j] - centre;
                double halfOffset = gather.halfOffsets()[j];
                double weight = taper * CrsDesign.offsetWeight(halfOffset, offsetReach);
                volume.aperture().add(SplineTraces.start(times, row + j), distance, halfOffset, weight);
                // By reciprocity, a trace with either end at the central point belongs to the shot there.
                if (Math.abs(Math.abs(distance) - halfOffset) <= 0.51 * design.spacing()) {
                    shot.aperture().add(SplineTraces.start(times, row + j), distance, halfOffset, weight);
                }
            }
        }
    }

    /** Every trace of the aperture. */
    public Semblance volume() {
        return volume;
    }

    /** The traces that the scheme optimises on. */
    Semblance target() {
        return design.scheme() == CrsScheme.PAPER ? shot : volume;
    }

    /** For each coefficient of a surface: the RMS change of phase over the target's traces that a unit of it makes. */
    double[] phaseRates() {
        if (phaseRates == null) {
            phaseRates = Numbers.times(
                    2 * Math.PI / design.period(),
                    target().aperture().spreads(openTime, design.usual(openTime).moveout()));
        }
        return phaseRates;
    }

    /** The scheme's second step: β, then K_N, on the CMP stack, joined with the first step's q. */
    public Surface search(double time, double v0) {
        Surface highest = design.highest(time, v0);
        double slope = LineScan.peak(
                trial -> narrowStack.along(new Surface(time, trial, 0, 0)),
                -highest.slope(),
                highest.slope(),
                design.searchStep() / (STRAIGHT_SHARE * reach),
                0);
        // A diffraction bends by the moveout; the optimiser may go further than the search.
        double bend = LineScan.peak(
                trial -> wideStack.along(new Surface(time, slope, trial, 0)),
                -highest.bend() / 2,
                highest.bend() / 2,
                2 * time * design.searchStep() / (reach * reach),
                0);
        Surface event = new Surface(time, slope, bend, 0);
        double moveout =
                moveoutAlong(event, design.scheme() == CrsScheme.PAPER ? design.spacing() / 2 : STRAIGHT_SHARE * reach);
        return new Surface(time, slope, bend, Numbers.clamp(moveout, design.leastMoveout(time), highest.moveout()));
    }

    /** The weighted median of what the gathers within a distance found on an event. Noise leads single ones astray. */
    private double moveoutAlong(Surface event, double distance) {
        // Positive floats sort as their bits do, so the weight can ride along in the low half.
        long[] found = new long[gathers.size()];
        int count = 0;
        double total = 0;
        for (int g = 0; g < gathers.size(); g++) {
            if (Math.abs(positions[g] - centre) <= distance) {
                int i = design.splineTimes().nearest(event.zeroOffsetTime(positions[g] - centre));
                float weight = gathers.get(g).semblances()[i] * gathers.get(g).fold();
                found[count++] = (long) Float.floatToRawIntBits(gathers.get(g).moveouts()[i]) << Integer.SIZE
                        | Float.floatToRawIntBits(weight);
                total += weight;
            }
        }
        Arrays.sort(found, 0, count);
        double below = 0;
        for (int i = 0; i < count; i++) {
            below += Float.intBitsToFloat((int) found[i]);
            if (2 * below > total) {
                return Float.intBitsToFloat((int) (found[i] >>> Integer.SIZE));
            }
        }
        return design.usual(event.time()).moveout();
    }
}
