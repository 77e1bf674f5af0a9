package beamvel.app.land;

import beamvel.app.beam.BeamFeature;

/** What {@code invert} does for a land line. */
public final class LandFeature implements BeamFeature {}
