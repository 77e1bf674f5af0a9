/** General optimisers: LSQR, conjugate gradients, line searches and the spectral projected gradient. */
package beamvel.core.optim;
