package beamvel.core.finish;

import beamvel.core.work.Plan;
import beamvel.core.work.Solver;
import beamvel.core.work.Span;
import beamvel.core.work.Step;
import java.util.List;

/** A solver that ends with its first step. Its units are the panels themselves. */
record OneStep<P extends Record>(int panels, Plan<Step<FinishState>> begin) implements Solver<P, P, FinishState> {
    @Override
    public Class<FinishState> stateType() {
        return FinishState.class;
    }

    @Override
    public List<Span> units() {
        return Span.singles(panels);
    }

    @Override
    public P open(Span unit, List<P> own) {
        return own.get(0);
    }

    @Override
    public long bytesOf(P unit) {
        return 0;
    }

    @Override
    public Plan<Step<FinishState>> advance(FinishState state) {
        throw new IllegalStateException("the only step has been taken");
    }
}
