package beamvel.core.tomo;

import static beamvel.core.tuning.WeightTuning.BEAMS_PER_LINE;
import static beamvel.core.tuning.WeightTuning.BEAMS_PER_PANEL;

import beamvel.core.Axis;
import beamvel.core.Line;
import beamvel.core.beam.BeamKernel;
import beamvel.core.beam.BeamPanel;
import beamvel.core.beam.BeamStacking;
import beamvel.core.model.Ground;
import beamvel.core.model.Grounded;
import beamvel.core.model.Surface;
import beamvel.core.model.Trend;
import beamvel.core.ray.Medium;
import beamvel.core.work.Solver;
import beamvel.core.work.Span;
import beamvel.core.work.Stacking;
import beamvel.core.work.Stage;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Biondi's beam-stack tomography, with every choice made for one survey.
 *
 * @param along the columns of the model's grid, which reaches beyond the line as far as rays do
 * @param down the centres of its layers
 * @param wavelength the dominant wavelength in the shallow section, which sets every scale
 * @param rough the trend that a few gathers gave
 * @param direct the velocity of the direct arrival along the line
 * @param parts what is inverted besides log velocity and the beams
 */
public record BeamTomography(
        BeamStacking beams,
        Axis along,
        Axis down,
        double wavelength,
        boolean layered,
        Trend rough,
        Surface surface,
        List<SurfaceVelocity> direct,
        Measure measure,
        PriorInformation known,
        Optimisation optimisation,
        List<Phase> phases,
        BeamChoice choice,
        List<ProblemPart> parts)
        implements Stage<BeamPanel>, Grounded {
    @Override
    public Stacking<?, BeamPanel> stacking() {
        return hasGivenPicks() ? new PickedPanels(beams) : beams;
    }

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

    /** With the usual schedule for these. */
    public BeamTomography with(PriorInformation otherKnown, Optimisation otherOptimisation, BeamChoice otherChoice) {
        return new BeamTomography(
                beams,
                along,
                down,
                wavelength,
                layered,
                rough,
                surface,
                direct,
                measure,
                otherKnown,
                otherOptimisation,
                Phase.schedule(otherKnown, otherOptimisation),
                otherChoice,
                parts);
    }

    public BeamTomography with(BeamStacking otherBeams, Surface otherSurface, List<SurfaceVelocity> otherDirect) {
        return new BeamTomography(
                otherBeams,
                along,
                down,
                wavelength,
                layered,
                rough,
                otherSurface,
                otherDirect,
                measure,
                known,
                optimisation,
                phases,
                choice,
                parts);
    }

    public BeamTomography on(Axis otherAlong, Axis otherDown, boolean isLayered) {
        return new BeamTomography(
                beams,
                otherAlong,
                otherDown,
                wavelength,
                isLayered,
                rough,
                surface,
                direct,
                measure,
                known,
                optimisation,
                phases,
                choice,
                parts);
    }

    public BeamTomography with(List<Phase> otherPhases, List<ProblemPart> otherParts) {
        return new BeamTomography(
                beams,
                along,
                down,
                wavelength,
                layered,
                rough,
                surface,
                direct,
                measure,
                known,
                optimisation,
                otherPhases,
                choice,
                otherParts);
    }

    public BeamTomography plus(ProblemPart part) {
        return with(phases, Stream.concat(parts.stream(), Stream.of(part)).toList());
    }

    public <T> Optional<T> part(Class<T> type) {
        return parts.stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    @Override
    public Ground ground() {
        return part(Grounded.class).map(Grounded::ground).orElse(surface.ground());
    }

    /** The model of a state, as the rays see it. */
    public Medium medium(TomographyState state) {
        return Medium.of(state.fields(), surface);
    }

    public Line line() {
        return beams.line();
    }

    boolean hasGivenPicks() {
        return choice instanceof BeamChoice.GivenPicks;
    }

    public int mostIterations() {
        return phases.stream().mapToInt(Phase::mostIterations).sum();
    }

    /** The segments before any break is known. */
    public int segmentCount() {
        return Segment.areNeeded(this) ? tomography().units().size() : 1;
    }

    /** The least heap: the slant stacks in flight or the rays of the units in flight, and a few copies of the model. */
    @Override
    public long heapBytes(int threads) {
        double samples = 22 * beams.design().frequency() * line().time().last();
        double slantStack =
                samples * line().fullFold() * Float.BYTES * (BeamKernel.ROW + 4.0 * beams.gathersOf(0).length);
        List<Span> units = tomography().units();
        double rays = units.stream().mapToInt(Span::count).max().orElse(0)
                * beamsPerPanel(Double.POSITIVE_INFINITY)
                * bytesPerBeam();
        return (long)
                (Math.max(Math.min(threads, beams.panelCount()) * slantStack, Math.min(threads, units.size()) * rays)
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
        return Math.max(BEAMS_PER_PANEL, BEAMS_PER_LINE / beams.panelCount());
    }

    /** About the memory that the rays of a panel take. */
    long rayBytesOf(BeamPanel panel) {
        return (long) (beamsPerPanel(panel.count()) * bytesPerBeam());
    }

    /** The rays have sensitivities for log velocity, and as many again for each of η and δ. */
    long bytesPerBeam() {
        return BeamGroup.bytesPerBeam(down.count()
                * (1 + parts.stream().mapToInt(ProblemPart::blocksAlongRays).sum()));
    }

    /** About how many beams are fitted, of so many that a panel has. */
    private double beamsPerPanel(double stacked) {
        return choice instanceof BeamChoice.GivenPicks given
                ? (double) given.picks().size() / beams.panelCount()
                : Math.min(mostBeams(), stacked);
    }

    /** The beams of a panel that are fitted. */
    public List<WeightedBeam> beamsOf(int index, BeamPanel panel) {
        List<WeightedBeam> weighed = choice instanceof BeamChoice.GivenPicks given
                ? picksAt(index, given.picks())
                : new BeamWeights(beams.design().frequency(), measure).weigh(panel.beams());
        for (ProblemPart part : parts) {
            weighed = part.select(index, weighed);
        }
        return hasGivenPicks()
                ? weighed
                : BeamSelection.thin(
                        choice instanceof BeamChoice.AutomaticPicks ? BeamSelection.pick(weighed) : weighed,
                        mostBeams());
    }

    /** Those that lie nearer to this panel than to any other. */
    private List<WeightedBeam> picksAt(int index, List<WeightedBeam> picks) {
        double here = beams.midpointOf(index);
        double from = index == 0 ? Double.NEGATIVE_INFINITY : (beams.midpointOf(index - 1) + here) / 2;
        double to =
                index == beams.panelCount() - 1 ? Double.POSITIVE_INFINITY : (here + beams.midpointOf(index + 1)) / 2;
        return picks.stream()
                .filter(pick -> pick.beam().midpoint() >= from && pick.beam().midpoint() < to)
                .toList();
    }

    public BeamGroup group(Span span, List<BeamPanel> panels) {
        return new BeamGroup(span.panels()
                .mapToObj(panel -> beamsOf(panel, panels.get(panel - span.first())))
                .flatMap(List::stream)
                .toList());
    }

    @Override
    public String name() {
        return "beam tomography";
    }
}
