package beamvel.seismic;

/**
 * Where one trace was shot and recorded, in metres.
 *
 * @param source position along the line
 * @param sourceDepth below the surface
 */
public record TraceGeometry(double source, double receiver, double sourceDepth, double receiverDepth) {}
