/** The mathematics. This package has the types that all of it shares: axes, grids, gathers and stations. */
package beamvel.core;
