package beamvel.core.tomo;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.beam.BeamPanel;
import beamvel.core.model.EarthState;
import beamvel.core.model.Field;
import beamvel.core.work.Plan;
import beamvel.core.work.Solver;
import beamvel.core.work.Span;
import beamvel.core.work.Step;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Inverts a long line as segments, and blends their models. Each finds its own trend and its own beds, and an iteration
 * is a single pass, so almost nothing is left to one thread or sent between machines.
 */
final class SegmentedSolver implements Solver<BeamPanel, SegmentUnit, TomographyState> {
    private final BeamTomography method;
    private final List<Span> unbroken;

    SegmentedSolver(BeamTomography method) {
        this.method = method;
        unbroken = Segment.cover(method, new int[0]);
    }

    @Override
    public Class<TomographyState> stateType() {
        return TomographyState.class;
    }

    @Override
    public List<Span> units() {
        return unbroken;
    }

    @Override
    public SegmentUnit open(Span unit, List<BeamPanel> panels) {
        return new SegmentUnit(method, unit, panels);
    }

    @Override
    public long bytesOf(SegmentUnit unit) {
        return unit.bytes();
    }

    @Override
    public Plan<Step<TomographyState>> begin() {
        Continuity continuity = new Continuity(method.beams());
        return Plan.ask(new ContinuityPass(method.beams().panelCount(), continuity.lag()))
                .then(likenesses -> iterate(continuity.breaks(likenesses.values()), List.of()));
    }

    @Override
    public Plan<Step<TomographyState>> advance(TomographyState state) {
        return iterate(state.breaks(), state.segments());
    }

    private Plan<Step<TomographyState>> iterate(int[] breaks, List<SegmentState> before) {
        List<Span> segments = before.isEmpty()
                ? Segment.cover(method, breaks)
                : before.stream().map(SegmentState::panels).toList();
        return Plan.ask(new SegmentPass(segments, before)).map(results -> {
            SegmentPass.Result last = Collections.min(
                    results.segments(),
                    Comparator.comparingInt(result -> result.state().phase()));
            TomographyState state = join(new Seams(method.beams(), segments), results.segments(), breaks);
            return new Step<>(
                    state,
                    last.phase(),
                    state.segments().stream()
                            .mapToDouble(SegmentState::objective)
                            .sum(),
                    !before.isEmpty(),
                    last.finished());
        });
    }

    private TomographyState join(Seams seams, List<SegmentPass.Result> results, int[] breaks) {
        List<SegmentState> states =
                results.stream().map(SegmentPass.Result::state).toList();
        List<Appraisal> parts = states.stream().map(SegmentState::appraisal).toList();
        List<Grid> coverages = parts.stream().map(Appraisal::coverage).toList();
        Axis coarse = Axis.covering(
                method.along().origin(),
                method.along().last(),
                coverages.get(0).along().step());

        // Where segments overlap, each has counted the same beams.
        double once = (double) method.beams().panelCount()
                / seams.segments().stream().mapToInt(Span::count).sum();
        return new TomographyState(
                states,
                blend(seams, results.stream().map(SegmentPass.Result::sections).toList()),
                new Appraisal(
                        seams.blend(coarse, coverages),
                        once * parts.stream().mapToDouble(Appraisal::weight).sum(),
                        once * parts.stream().mapToDouble(Appraisal::agreeing).sum()),
                breaks);
    }

    /** A block is zero in a segment that has not reached it. */
    private List<Field> blend(Seams seams, List<List<Field>> segments) {
        return segments.stream()
                .flatMap(List::stream)
                .map(Field::name)
                .distinct()
                .map(name -> new Field(
                        name,
                        seams.blend(
                                method.along(),
                                segments.stream()
                                        .map(fields -> EarthState.find(fields, name)
                                                .orElseGet(() ->
                                                        fields.get(0).grid().map(value -> 0)))
                                        .toList())))
                .toList();
    }
}
