package beamvel.core.signal;

import beamvel.core.Gather;

/**
 * Gives all traces the same mean amplitude.
 *
 * @param mute the step that muted them. A trace that is mostly muted must not have its remainder blown up.
 */
public record TraceBalance(TraceStep mute) implements TraceStep {
    @Override
    public Gather apply(Gather gather) {
        return gather.map(j -> {
            float[] trace = gather.traces()[j].clone();
            double open = mute.muteEnd(gather.halfOffsets()[j]);
            int muted = 0;
            while (muted < trace.length && gather.time().at(muted) < open) {
                muted++;
            }
            double level = TraceEditing.level(trace);
            float balance = level > 0 ? (float) ((trace.length - muted) / (level * trace.length)) : 0;
            for (int i = 0; i < trace.length; i++) {
                trace[i] *= balance;
            }
            return trace;
        });
    }
}
