package beamvel.app.migrate;

import beamvel.app.beam.BeamFeature;

/** What {@code invert} does for the depth image. */
public final class ImageFeature implements BeamFeature {}
