package beamvel.core.tomo;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.beam.BeamPanel;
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
        Continuity continuity = new Continuity(method.stacking());
        return Plan.ask(new ContinuityPass(method.stacking().panelCount(), continuity.lag()))
                .then(likenesses -> iterate(continuity.breaks(likenesses.values()), List.of()));
    }

    @Override
    public Plan<Step<TomographyState>> advance(TomographyState state) {
        return iterate(state.breaks(), state.segments());
    }

    private Plan<Step<TomographyState>> iterate(int[] breaks, List<SegmentState> before) {
        List<Span> segments = Segment.cover(method, breaks);
        return Plan.ask(new SegmentPass(segments, before)).map(results -> {
            SegmentPass.Result last = Collections.min(
                    results.segments(),
                    Comparator.comparingInt(result -> result.state().stage()));
            TomographyState state = join(new Seams(method.stacking(), segments), results.segments(), breaks);
            return new Step<>(
                    state,
                    last.stage(),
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
        double once = (double) method.stacking().panelCount()
                / seams.segments().stream().mapToInt(Span::count).sum();
        return new TomographyState(
                states,
                seams.blend(
                        method.along(),
                        results.stream().map(SegmentPass.Result::logVelocity).toList()),
                new Appraisal(
                        seams.blend(coarse, coverages),
                        once * parts.stream().mapToDouble(Appraisal::weight).sum(),
                        once * parts.stream().mapToDouble(Appraisal::agreeing).sum()),
                breaks);
    }
}
