/** A program that uses only the public API. */
package beamvel.examples.api;
