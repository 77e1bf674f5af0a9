package beamvel.core.tomo;

import beamvel.core.Grid;

/**
 * How far the data support a model.
 *
 * @param coverage from 0, where no ray passes, towards 1
 * @param weight the weight of all beams
 * @param agreeing the weight of those whose velocity the model explains within about 3 %
 */
public record Appraisal(Grid coverage, double weight, double agreeing) {}
