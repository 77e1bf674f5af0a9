package beamvel.core;

import java.util.function.IntFunction;

/** Gathers on demand, so that a line is never held in memory. Safe to call from several threads. */
@FunctionalInterface
public interface GatherSource {
    /** The traces of a midpoint, in order of offset. */
    Gather read(int index);

    /** The traces of the source with this {@link Station#index}, in order of receiver position. */
    default Gather shot(int source) {
        throw new UnsupportedOperationException("these traces are not sorted into shots");
    }

    /** The same midpoints, with shots that are chosen or numbered otherwise. */
    default GatherSource withShots(IntFunction<Gather> shots) {
        GatherSource midpoints = this;
        return new GatherSource() {
            @Override
            public Gather read(int index) {
                return midpoints.read(index);
            }

            @Override
            public Gather shot(int source) {
                return shots.apply(source);
            }
        };
    }
}
