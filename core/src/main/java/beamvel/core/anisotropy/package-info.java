/**
 * Anisotropy and wells as stages and parts of the tomography. Reflections fix η ({@link
 * beamvel.core.anisotropy.EtaPlan}); only a well fixes δ, and so depth ({@link beamvel.core.anisotropy.WellPlan}).
 */
package beamvel.core.anisotropy;
