/** Common-reflection-surface parameters, after Birgin et al. Start at {@link beamvel.core.crs.CrsStack}. */
package beamvel.core.crs;
