package beamvel.core.crs;

import beamvel.core.Axis;
import beamvel.core.BadInputException;
import beamvel.core.Gather;
import beamvel.core.GatherSource;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.signal.Conditioning;
import beamvel.core.velan.VelocityAnalysis;
import beamvel.core.work.GatherBlocks;
import java.util.Arrays;
import java.util.List;

/** Derives the choices of a CRS stack from a few gathers. */
public final class CrsPlanner {
    private static final int SAMPLED_GATHERS = 8;
    private static final int MIDPOINTS_PER_PANEL = 8;

    /** A slope and a curvature along the line need this many. */
    private static final int LEAST_MIDPOINTS = 3;

    private static final Axis GUIDE_VELOCITIES = Axis.covering(300, 7000, 25);

    private CrsPlanner() {}

    public static CrsStack plan(Line line, GatherSource source, CrsOptions options) {
        requireMidpoints(line);
        List<Gather> samples = Arrays.stream(line.spread(SAMPLED_GATHERS))
                .mapToObj(source::read)
                .toList();
        Conditioning derived = Conditioning.derive(samples);
        // Semblance is local and needs no gain, so the stack keeps the decay of the input.
        Conditioning conditioning = Conditioning.usual(derived.frequency(), 0, derived.direct());
        List<Gather> conditioned = samples.stream().map(conditioning::apply).toList();
        Axis time = line.time();
        CrsDesign design = new CrsDesign(
                options.scheme(),
                conditioning,
                Axis.covering(0, Math.max(time.step(), time.last()), time.step()),
                SplineTraces.axisFor(time, derived.frequency()),
                VelocityAnalysis.pickTogether(conditioned, GUIDE_VELOCITIES, 1 / derived.frequency())
                        .profile(),
                line.spacing(),
                options.steepest(),
                options.apertureScale());
        double estimate = SurfaceVelocity.estimate(design, conditioned);
        return new CrsStack(
                new GatherBlocks(line, MIDPOINTS_PER_PANEL),
                design,
                options.surfaceVelocities().orElseGet(() -> Numbers.tabulate(line.count(), i -> estimate)),
                estimate,
                options.surfaceVelocities().isEmpty());
    }

    private static void requireMidpoints(Line line) {
        if (line.count() < LEAST_MIDPOINTS) {
            throw new BadInputException(
                    (line.count() == 1 ? "the line is a single CMP" : "the line has only two CMPs")
                            + ", and dip and curvature are measured across at least three.",
                    "Give a longer line, or use beamvel velan, which needs only one.");
        }
        if (!line.positioned()) {
            throw new BadInputException(
                    "the traces have no coordinates, so dip and curvature along the line cannot be measured.",
                    "Give the metres between CDP numbers: --set geometry.cmp-spacing=12.5");
        }
    }
}
