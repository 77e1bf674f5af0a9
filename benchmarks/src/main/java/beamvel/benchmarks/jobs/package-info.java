/** Paired timings of whole jobs, each in a process of its own. */
package beamvel.benchmarks.jobs;
