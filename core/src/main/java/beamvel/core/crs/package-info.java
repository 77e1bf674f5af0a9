/**
 * Common-reflection-surface parameters, after Birgin et al. Start at {@link beamvel.core.crs.CrsStack}.
 *
 * <p>With the dominant frequency f, the search is set up as follows.
 *
 * <ul>
 *   <li>Stacking velocities run from 0.7 to 3 times a guide, which is one semblance pick from eight gathers.
 *   <li>The midpoint aperture is 1.4 Fresnel radii, ½ v √(t₀ / f), either way, and at least three CMPs. Its outer 40 % is
 *       tapered. The offset aperture ends at an NMO stretch of 1.5, and its outer 20 % is tapered.
 *   <li>The window is one to two periods, and the band 0.1 f to 3.5 f.
 *   <li>Samples whose semblance noise could explain are not refined. Semblance is 0 where under six traces contribute.
 *   <li>The stacking velocity leaves out events that are 10 % slower than both v₀ and the direct arrival.
 * </ul>
 */
package beamvel.core.crs;
