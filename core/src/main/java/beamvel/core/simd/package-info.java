/** The vector twins of the scalar kernels. No other package uses the Vector API. */
package beamvel.core.simd;
