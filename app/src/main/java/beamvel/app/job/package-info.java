/** What all jobs share: planning, the tie to a run folder, resuming, and the log. Start at {@link beamvel.app.job.JobRunner}. */
package beamvel.app.job;
