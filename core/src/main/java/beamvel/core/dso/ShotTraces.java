package beamvel.core.dso;

/** The panel of one shot: its traces in the order of its {@link ShotLayout}, scaled to about one. */
public record ShotTraces(float[][] traces) {}
