/** First arrivals: their picking, their paths, and their inversion for the near surface. Start at {@link beamvel.core.refraction.RefractionStatics}. */
package beamvel.core.refraction;
