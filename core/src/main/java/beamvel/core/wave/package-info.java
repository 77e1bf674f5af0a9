/** Finite-difference Born modelling and its adjoint. */
package beamvel.core.wave;
