/** Velocity as the files that other programs read. */
package beamvel.app.output;
