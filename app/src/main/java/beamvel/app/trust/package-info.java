/** The settings, stages, files and figures for error bars and a verdict. */
package beamvel.app.trust;
