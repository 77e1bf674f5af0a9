/** The earth model: named blocks of unknowns, their bases and priors, and the surface. Start at {@link beamvel.core.model.EarthModel}. */
package beamvel.core.model;
