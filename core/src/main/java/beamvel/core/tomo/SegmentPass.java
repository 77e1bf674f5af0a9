package beamvel.core.tomo;

import beamvel.core.model.Field;
import beamvel.core.work.Pass;
import beamvel.core.work.Span;
import java.util.List;

/**
 * One iteration of every segment, each done whole in one process.
 *
 * @param states one for each segment; empty to begin
 */
public record SegmentPass(List<Span> segments, List<SegmentState> states)
        implements Pass<SegmentUnit, SegmentPass.Result, SegmentPass.Results> {
    /** A segment after the iteration. */
    public record Result(SegmentState state, List<Field> sections, String phase, boolean finished) {}

    /** All segments after the iteration. */
    public record Results(List<Result> segments) {}

    @Override
    public List<Span> units(List<Span> usual) {
        return segments;
    }

    @Override
    public SegmentPass forUnit(int unit) {
        return new SegmentPass(List.of(segments.get(unit)), states.isEmpty() ? states : List.of(states.get(unit)));
    }

    @Override
    public Result compute(SegmentUnit unit) {
        return unit.take(inversion -> states.isEmpty() ? inversion.begin() : inversion.advance(states.get(0)));
    }

    @Override
    public Sum<Result, Results> newSum() {
        return Pass.collecting(Results::new);
    }
}
