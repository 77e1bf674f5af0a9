package beamvel.app.trust;

import beamvel.app.beam.BeamFeature;

/** What {@code invert} does for error bars and a verdict. */
public final class TrustFeature implements BeamFeature {}
