/** Semblance velocity analysis and automatic RMS picks. */
package beamvel.core.velan;
