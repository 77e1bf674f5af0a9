/**
 * The stages between the tomography and the image on a complex line: rounds with a prior that follows the imaged beds,
 * then the waveforms of the lowest frequencies. Each is judged by data that it did not fit.
 */
package beamvel.core.refine;
