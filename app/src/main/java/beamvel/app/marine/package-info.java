/** The settings, stages, files and figures for a raw marine line. */
package beamvel.app.marine;
