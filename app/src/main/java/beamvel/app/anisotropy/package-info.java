/** The settings, stages, files and figures for anisotropy and wells. */
package beamvel.app.anisotropy;
