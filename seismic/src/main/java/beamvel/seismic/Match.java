package beamvel.seismic;

/**
 * How many of the live traces a geometry file placed.
 *
 * @param missing the records and channels of the others, in words; empty if there are none
 */
public record Match(int matched, int unmatched, String missing) {}
