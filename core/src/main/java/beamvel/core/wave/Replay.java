package beamvel.core.wave;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The frames of a simulation, in either order and in bounded memory. It holds one segment of frames, and the state at
 * the start of each segment, from which that segment is computed again. The frames do not depend on the segment length.
 *
 * @param <S> the simulation's state
 * @param <F> a frame
 */
final class Replay<S, F> {
    /** Advances a state through one frame, and returns that frame. */
    interface Simulation<S, F> {
        /** It may use the memory of {@code outdated}, a frame that is no longer needed. */
        F frame(S state, int index, @Nullable F outdated);
    }

    private final int count;
    private final int length;
    private final UnaryOperator<S> copy;
    private final Simulation<S, F> simulation;
    private final List<S> starts = new ArrayList<>();
    private final List<F> frames = new ArrayList<>();
    private int loaded = -1;

    Replay(int count, int length, S start, UnaryOperator<S> copy, Simulation<S, F> simulation) {
        this.count = count;
        this.length = length;
        this.copy = copy;
        this.simulation = simulation;
        starts.add(start);
    }

    /** The segment length that takes the least memory, when a state is twice a frame. */
    static int leanest(int count) {
        return (int) Math.ceil(Math.sqrt(2.0 * count));
    }

    /** Before the first frame is asked for, takes over the memory of another replay's frames. That one stays valid. */
    void inherit(Replay<?, F> outdated) {
        frames.addAll(outdated.frames.subList(0, Math.min(length, outdated.frames.size())));
        outdated.frames.clear();
        outdated.loaded = -1;
    }

    /** The frame lasts until the next call. */
    F get(int index) {
        int segment = index / length;
        while (loaded != segment) {
            load(Math.min(segment, starts.size() - 1));
        }
        return frames.get(index % length);
    }

    private void load(int segment) {
        S state = copy.apply(starts.get(segment));
        for (int slot = 0; slot < Math.min(length, count - segment * length); slot++) {
            int index = segment * length + slot;
            if (slot < frames.size()) {
                frames.set(slot, simulation.frame(state, index, frames.get(slot)));
            } else {
                frames.add(simulation.frame(state, index, null));
            }
        }
        if (starts.size() == segment + 1) {
            starts.add(state);
        }
        loaded = segment;
    }
}
