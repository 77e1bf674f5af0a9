/** How a job is cut into stages, panels, passes and plans, so that it runs the same with actors or without. Start at {@link beamvel.core.work.Stage}. */
package beamvel.core.work;
