/** Makers of synthetic surveys with a known earth. */
package beamvel.synthetic;
