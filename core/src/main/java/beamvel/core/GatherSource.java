package beamvel.core;

/** Gathers on demand, so that a line is never held in memory. Safe to call from several threads. */
@FunctionalInterface
public interface GatherSource {
    Gather read(int index);
}
