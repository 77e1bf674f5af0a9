package beamvel.app.anisotropy;

import beamvel.app.beam.BeamFeature;

/** What {@code invert} does for anisotropy and wells. */
public final class AnisotropyFeature implements BeamFeature {}
