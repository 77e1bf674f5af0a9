/**
 * Streamer data as they come off the boat: whether a line lies at sea, its swell noise, its wavelet, its sea floor and
 * the multiples of that floor. {@link beamvel.core.marine.MarinePlanner} measures them in that order.
 */
package beamvel.core.marine;
