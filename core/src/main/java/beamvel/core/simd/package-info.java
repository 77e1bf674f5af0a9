/**
 * The vector twins of the scalar kernels. No other package uses the Vector API.
 *
 * <p>JDK 17 computes a vector lane by lane, on the heap, unless it knows its exact class. Two habits see to that. A vector that
 * is carried round a loop is only ever an argument, as in {@code value.add(sum)} and {@code zero.add(sum)}. And a method has no
 * more than some forty operations.
 */
package beamvel.core.simd;
