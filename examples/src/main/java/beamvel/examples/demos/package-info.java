/** The demos. Each makes its own data, and most repeat an experiment of a paper. */
package beamvel.examples.demos;
