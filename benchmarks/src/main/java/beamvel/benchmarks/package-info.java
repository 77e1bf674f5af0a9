/** Measurements of single kernels. */
package beamvel.benchmarks;
