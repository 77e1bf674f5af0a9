/** Differential semblance optimisation as the finishing step after a beam run. */
package beamvel.core.finish;
