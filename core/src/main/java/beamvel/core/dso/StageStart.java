package beamvel.core.dso;

import beamvel.core.Grid;

/**
 * What is fixed during a stage.
 *
 * @param background the log velocity that the stage began with
 * @param energy |d|², by which the objective is divided; 0 until it is measured
 */
public record StageStart(int index, Grid background, Sampling sampling, double energy) {}
