/** The CRS stack as a job: its settings, files and figures. */
package beamvel.app.crs;
