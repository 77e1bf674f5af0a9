/** Seismic files to surveys, and sections to files. Start at {@link beamvel.seismic.Survey}. */
package beamvel.seismic;
