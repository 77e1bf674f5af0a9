package beamvel.core.marine;

import beamvel.core.Axis;

/** The estimated wavelet before and after its filter, each with a peak of one, by time after the ray. */
public record WaveletPicture(Axis lags, double[] before, double[] after) {}
