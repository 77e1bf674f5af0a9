package beamvel.core.tomo;

import beamvel.core.beam.BeamPanel;
import beamvel.core.work.Plan;
import beamvel.core.work.Solver;
import beamvel.core.work.Span;
import beamvel.core.work.Step;
import java.util.List;

/** Inverts a line as one segment. Its units are blocks of midpoints, so all threads share every trace of the rays. */
final class WholeLineSolver implements Solver<BeamPanel, BeamGroup, TomographyState> {
    private final BeamTomography method;
    private final SegmentInversion inversion;
    private final List<Span> blocks;

    WholeLineSolver(BeamTomography method) {
        Segment segment = Segment.wholeLine(method);
        this.method = method;
        inversion = new SegmentInversion(method, segment);
        blocks = segment.blocks();
    }

    @Override
    public Class<TomographyState> stateType() {
        return TomographyState.class;
    }

    @Override
    public List<Span> units() {
        return blocks;
    }

    @Override
    public BeamGroup open(Span unit, List<BeamPanel> panels) {
        return method.group(unit, panels);
    }

    @Override
    public long bytesOf(BeamGroup block) {
        return block.beams.size() * method.bytesPerBeam();
    }

    @Override
    public Plan<Step<TomographyState>> begin() {
        return inversion.begin().map(start -> step(start, false));
    }

    @Override
    public Plan<Step<TomographyState>> advance(TomographyState state) {
        return inversion.advance(state.segments().get(0)).map(next -> step(next, true));
    }

    private Step<TomographyState> step(SegmentState state, boolean endsIteration) {
        return new Step<>(
                new TomographyState(List.of(state), inversion.sections(state), state.appraisal(), new int[0]),
                inversion.phaseName(state),
                state.objective(),
                endsIteration,
                inversion.isFinished(state));
    }
}
