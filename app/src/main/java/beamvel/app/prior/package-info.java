/** The velocities that a user brings as tables, and their check against the data. */
package beamvel.app.prior;
