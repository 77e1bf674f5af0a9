/** Differential semblance as a job: its shots, source, files and figures. */
package beamvel.app.dso;
