package beamvel.core.tomo;

import static beamvel.core.tuning.WeightTuning.BEAMS_PER_LINE;
import static beamvel.core.tuning.WeightTuning.BEAMS_PER_PANEL;

import beamvel.core.Axis;
import beamvel.core.Line;
import beamvel.core.beam.BeamKernel;
import beamvel.core.beam.BeamPanel;
import beamvel.core.beam.BeamStacking;
import beamvel.core.model.Trend;
import beamvel.core.work.Method;
import beamvel.core.work.Solver;
import beamvel.core.work.Span;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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
        PriorInformation known,
        Optimisation optimisation,
        @Nullable List<WeightedBeam> picks)
        implements Method<BeamPanel> {
    /** How far from its midpoint a ray goes: to the end of the cable, or up-dip to a deep reflector. */
    static double rayReach(Line line, Axis down) {
        return Math.max(line.farHalfOffset() + 0.1 * down.last(), 0.45 * down.last());
    }

    @Override
    public Optional<Solver<BeamPanel, ?, ?>> solver() {
        return Optional.of(tomography());
    }

    public Solver<BeamPanel, ?, TomographyState> tomography() {
        return Segment.areNeeded(this) ? new SegmentedSolver(this) : new WholeLineSolver(this);
    }

    public BeamTomography with(
            PriorInformation otherKnown, Optimisation otherOptimisation, @Nullable List<WeightedBeam> otherPicks) {
        return new BeamTomography(
                stacking,
                along,
                down,
                wavelength,
                layered,
                rough,
                surface,
                measure,
                otherKnown,
                otherOptimisation,
                otherPicks);
    }

    public Line line() {
        return stacking.line();
    }

    /** Whether the product's own picks are fitted. */
    public boolean makesPicks() {
        return picks != null && picks.isEmpty();
    }

    boolean hasUsersPicks() {
        return picks != null && !picks.isEmpty();
    }

    public int mostIterations() {
        return Phase.schedule(known, optimisation).stream()
                .mapToInt(Phase::mostIterations)
                .sum();
    }

    /** The segments before any break is known. */
    public int segmentCount() {
        return Segment.areNeeded(this) ? tomography().units().size() : 1;
    }

    /** The least heap: the slant stacks in flight or the rays of the units in flight, and a few copies of the model. */
    public long heapBytes(int threads) {
        double samples = 22 * stacking.design().frequency() * line().time().last();
        double slantStack =
                samples * line().fullFold() * Float.BYTES * (BeamKernel.ROW + 4.0 * stacking.gathersOf(0).length);
        List<Span> units = tomography().units();
        double rays = units.stream().mapToInt(Span::count).max().orElse(0)
                * beamsPerPanel(Double.POSITIVE_INFINITY)
                * BeamGroup.bytesPerBeam(down.count());
        return (long)
                (Math.max(Math.min(threads, stacking.panelCount()) * slantStack, Math.min(threads, units.size()) * rays)
                        + 12 * gridBytes());
    }

    /** The model of some thirty iterations, twice while the store compacts, and the output files. */
    public long diskBytes() {
        return 80 * gridBytes() + 40L * line().count() * down.count();
    }

    private long gridBytes() {
        return (long) Double.BYTES * along.count() * down.count();
    }

    private double mostBeams() {
        return Math.max(BEAMS_PER_PANEL, BEAMS_PER_LINE / stacking.panelCount());
    }

    /** About the memory that the rays of a panel take. */
    long rayBytesOf(BeamPanel panel) {
        return (long) (beamsPerPanel(panel.count()) * BeamGroup.bytesPerBeam(down.count()));
    }

    /** About how many beams are fitted, of so many that a panel has. */
    private double beamsPerPanel(double stacked) {
        return hasUsersPicks()
                ? (double) Objects.requireNonNull(picks).size() / stacking.panelCount()
                : Math.min(mostBeams(), stacked);
    }

    /** The beams of a panel that are fitted. */
    public List<WeightedBeam> beamsOf(int index, BeamPanel panel) {
        if (hasUsersPicks()) {
            return usersPicksAt(index);
        }
        List<WeightedBeam> beams = new BeamWeights(stacking.design().frequency(), measure).weigh(panel.beams());
        return BeamSelection.thin(makesPicks() ? BeamSelection.pick(beams) : beams, mostBeams());
    }

    /** Those that lie nearer to this panel than to any other. */
    private List<WeightedBeam> usersPicksAt(int index) {
        double here = stacking.midpointOf(index);
        double from = index == 0 ? Double.NEGATIVE_INFINITY : (stacking.midpointOf(index - 1) + here) / 2;
        double to = index == stacking.panelCount() - 1
                ? Double.POSITIVE_INFINITY
                : (here + stacking.midpointOf(index + 1)) / 2;
        return Objects.requireNonNull(picks).stream()
                .filter(pick -> pick.beam().midpoint() >= from && pick.beam().midpoint() < to)
                .toList();
    }

    BeamGroup block(Span span, List<BeamPanel> panels) {
        return new BeamGroup(span.panels()
                .mapToObj(panel -> beamsOf(panel, panels.get(panel - span.first())))
                .flatMap(List::stream)
                .toList());
    }
}
