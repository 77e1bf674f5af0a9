package beamvel.core.tomo;

import beamvel.core.Axis;
import beamvel.core.Line;
import beamvel.core.beam.BeamKernel;
import beamvel.core.beam.BeamPanel;
import beamvel.core.beam.BeamStacking;
import beamvel.core.model.Trend;
import beamvel.core.work.Method;
import beamvel.core.work.Solver;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Biondi's beam-stack tomography, with every choice made for one survey.
 *
 * @param along the columns of the model's grid, which reaches beyond the line as far as rays do
 * @param down the centres of its layers
 * @param wavelength the dominant wavelength in the shallow section, which sets every scale
 * @param rough the trend that a few gathers gave
 * @param picks if present, picks are fitted instead of the panels: these, or the product's own if there are none
 */
public record BeamTomography(
        BeamStacking stacking,
        Axis along,
        Axis down,
        double wavelength,
        boolean layered,
        Trend rough,
        List<SurfaceVelocity> surface,
        Measure measure,
        Knowledge knowledge,
        Optimisation optimisation,
        @Nullable List<WeightedBeam> picks)
        implements Method<BeamPanel> {
    /** More beams than this for each midpoint, and for a whole short line, cost time and change nothing. */
    private static final double BEAMS_PER_PANEL = 60;

    private static final double BEAMS_PER_LINE = 3000;

    /** How far from its midpoint a ray goes: to the end of the cable, or up-dip to a deep reflector. */
    static double rayReach(Line line, Axis down) {
        return Math.max(line.farHalfOffset() + 0.1 * down.last(), 0.45 * down.last());
    }

    @Override
    public Optional<Solver<BeamPanel, ?, ?>> solver() {
        return Optional.of(tomography());
    }

    public Solver<BeamPanel, ?, TomographyState> tomography() {
        List<Segment> segments = Segment.cover(this);
        return segments.size() == 1 ? new WholeLineSolver(this, segments.get(0)) : new SegmentedSolver(this, segments);
    }

    public BeamTomography with(
            Knowledge otherKnowledge, Optimisation otherOptimisation, @Nullable List<WeightedBeam> otherPicks) {
        return new BeamTomography(
                stacking,
                along,
                down,
                wavelength,
                layered,
                rough,
                surface,
                measure,
                otherKnowledge,
                otherOptimisation,
                otherPicks);
    }

    public Line line() {
        return stacking.line();
    }

    boolean hasUsersPicks() {
        return picks != null && !picks.isEmpty();
    }

    public int mostIterations() {
        return Stage.schedule(knowledge, optimisation).stream()
                .mapToInt(Stage::mostIterations)
                .sum();
    }

    public int segmentCount() {
        return Segment.cover(this).size();
    }

    /** The least heap: the slant stacks in flight or the rays of the units in flight, and a few copies of the model. */
    public long heapBytes(int threads) {
        double samples = 22 * stacking.design().frequency() * line().time().last();
        double slantStack =
                samples * line().fullFold() * Float.BYTES * (BeamKernel.ROW + 4.0 * stacking.gathersOf(0).length);
        Segment segment = Segment.cover(this).get(0);
        double rays = segment.panelCount()
                * BEAMS_PER_PANEL
                * 28.0
                * down.count()
                / (segmentCount() == 1 ? segment.blocks().length : 1);
        return (long) (Math.max(
                        Math.min(threads, stacking.panelCount()) * slantStack,
                        Math.min(threads, tomography().unitCount()) * rays)
                + 12 * gridBytes());
    }

    /** The model of some thirty iterations, twice while the store compacts, and the output files. */
    public long diskBytes() {
        return 80 * gridBytes() + 40L * line().count() * down.count();
    }

    private long gridBytes() {
        return (long) Double.BYTES * along.count() * down.count();
    }

    /** The beams of a panel that are fitted. */
    public List<WeightedBeam> beamsOf(int index, BeamPanel panel) {
        if (picks != null && !picks.isEmpty()) {
            double from =
                    index == 0 ? Double.NEGATIVE_INFINITY : (stacking.midpointOf(index - 1) + panel.midpoint()) / 2;
            double to = index == stacking.panelCount() - 1
                    ? Double.POSITIVE_INFINITY
                    : (panel.midpoint() + stacking.midpointOf(index + 1)) / 2;
            return picks.stream()
                    .filter(pick ->
                            pick.beam().midpoint() >= from && pick.beam().midpoint() < to)
                    .toList();
        }
        List<WeightedBeam> beams = new BeamWeights(stacking.design().frequency(), measure).weigh(panel.beams());
        return BeamSelection.thin(
                picks == null ? beams : BeamSelection.pick(beams),
                Math.max(BEAMS_PER_PANEL, BEAMS_PER_LINE / stacking.panelCount()));
    }

    BeamBlock block(int firstPanel, List<BeamPanel> panels) {
        return new BeamBlock(IntStream.range(0, panels.size())
                .mapToObj(i -> beamsOf(firstPanel + i, panels.get(i)))
                .flatMap(List::stream)
                .toList());
    }
}
