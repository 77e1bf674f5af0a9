/** The constants that shape a result, each with its reason. A run stores their values. */
package beamvel.core.tuning;
