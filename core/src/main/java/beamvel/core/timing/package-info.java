/** A record of where a run's CPU time went, and of what had to wait for what. No result depends on it. Start at {@link beamvel.core.timing.Timeline}. */
package beamvel.core.timing;
