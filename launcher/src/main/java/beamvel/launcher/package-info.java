/** The main class of the packaged jar. */
package beamvel.launcher;
