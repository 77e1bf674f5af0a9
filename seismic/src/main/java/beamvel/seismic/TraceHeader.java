package beamvel.seismic;

/**
 * Where a trace of a section lies.
 *
 * @param source its source coordinates with their scalar, in the file's own unit
 */
public record TraceHeader(int cdp, Point source) {}
