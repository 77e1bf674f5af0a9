package beamvel.app.marine;

import beamvel.app.beam.BeamFeature;

/** What {@code invert} does for a raw marine line. */
public final class MarineFeature implements BeamFeature {}
