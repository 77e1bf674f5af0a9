/** Symes and Kern's differential semblance optimisation. Start at {@link beamvel.core.dso.DifferentialSemblance}. */
package beamvel.core.dso;
