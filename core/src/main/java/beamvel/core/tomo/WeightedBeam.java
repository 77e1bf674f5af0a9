package beamvel.core.tomo;

import beamvel.core.beam.Beam;

/**
 * A beam with its part in the objective.
 *
 * @param weight from 0 to 1
 * @param precision the expected error of its half offset, in metres
 */
record WeightedBeam(Beam beam, double weight, double precision) {}
