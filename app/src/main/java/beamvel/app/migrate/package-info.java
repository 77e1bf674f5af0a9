/** The settings, stages, files and figures for the depth image. */
package beamvel.app.migrate;
