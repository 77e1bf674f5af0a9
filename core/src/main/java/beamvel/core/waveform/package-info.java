/**
 * Acoustic waveform inversion of the lowest frequencies, for beds and fault blocks that are too small for moveout to
 * resolve. {@link beamvel.core.waveform.WaveformBand} is the stage of one band.
 */
package beamvel.core.waveform;
