package beamvel.core;

/** Gathers on demand, so that a line is never held in memory. Safe to call from several threads. */
@FunctionalInterface
public interface GatherSource {
    /** The traces of a midpoint, in order of offset. */
    Gather read(int index);

    /** The traces of the source with this {@link Station#index}, in order of receiver position. */
    default Gather shot(int source) {
        throw new UnsupportedOperationException("these traces are not sorted into shots");
    }
}
