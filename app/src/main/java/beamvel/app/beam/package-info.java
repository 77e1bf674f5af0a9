/** Beam tomography as a job: its settings, stages, files and figures. */
package beamvel.app.beam;
