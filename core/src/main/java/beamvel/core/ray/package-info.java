/** Rays through a layered spline medium, and their derivatives. Start at {@link beamvel.core.ray.RayFan}. */
package beamvel.core.ray;
