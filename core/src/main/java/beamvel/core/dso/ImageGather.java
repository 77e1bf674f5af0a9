package beamvel.core.dso;

import beamvel.core.Axis;

/**
 * The reflectivities of all shots that image one position. Its events are flat when the velocity is right.
 *
 * @param sources the position of each trace's shot
 */
public record ImageGather(double position, double[] sources, Axis depth, float[][] traces) {}
