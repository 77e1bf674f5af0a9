package beamvel.core.tomo;

import beamvel.core.Grid;
import beamvel.core.work.Pass;
import beamvel.core.work.PlainLoop;
import java.util.List;

/**
 * One iteration of every segment, each done whole by one worker.
 *
 * @param states one for each segment; empty to begin
 */
public record SegmentPass(List<SegmentState> states)
        implements Pass<SegmentPass.Unit, SegmentPass.Result, SegmentPass.Results> {
    /** A segment with its beams. */
    public static final class Unit {
        private final SegmentInversion inversion;
        final List<BeamBlock> blocks;

        Unit(SegmentInversion inversion, List<BeamBlock> blocks) {
            this.inversion = inversion;
            this.blocks = blocks;
        }
    }

    /** A segment after the iteration. */
    public record Result(SegmentState state, Grid logVelocity, String stage, boolean finished) {}

    /** All segments after the iteration. */
    public record Results(List<Result> segments) {}

    @Override
    public SegmentPass forUnit(int unit) {
        return states.isEmpty() ? this : new SegmentPass(List.of(states.get(unit)));
    }

    @Override
    public Result compute(Unit unit) {
        SegmentInversion inversion = unit.inversion;
        SegmentState next =
                new PlainLoop(unit.blocks).run(states.isEmpty() ? inversion.begin() : inversion.advance(states.get(0)));
        return new Result(next, inversion.logVelocity(next), inversion.stageName(next), inversion.isFinished(next));
    }

    @Override
    public Sum<Result, Results> newSum() {
        return Pass.collecting(Results::new);
    }
}
