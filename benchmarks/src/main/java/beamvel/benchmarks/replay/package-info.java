/** Plays the recorded schedule of a run again, on more cores than it had. */
package beamvel.benchmarks.replay;
