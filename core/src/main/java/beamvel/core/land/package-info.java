/** Land lines: the processing of raw shots, residual statics, and the stages that lead to the tomography. Start at {@link beamvel.core.land.LandSetup}. */
package beamvel.core.land;
