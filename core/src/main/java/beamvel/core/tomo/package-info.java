/** Beam-stack tomography: the beams' weights and loss, the velocity prior, and the coarse-to-fine phases. Start at {@link beamvel.core.tomo.BeamTomography}. */
package beamvel.core.tomo;
