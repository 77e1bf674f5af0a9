/** Trace processing as a list of steps, and the measurements from which they are derived. Start at {@link beamvel.core.signal.Conditioning}. */
package beamvel.core.signal;
