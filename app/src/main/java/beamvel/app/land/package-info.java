/** The settings, stages, files and figures for a land line. */
package beamvel.app.land;
