/** Semblance velocity analysis as a job: its settings, files and figures. */
package beamvel.app.velan;
