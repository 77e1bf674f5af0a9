package beamvel.core.land;

/** Which of the land processing steps are wanted. */
public record LandSteps(
        boolean hum,
        boolean polarity,
        boolean groundRoll,
        boolean wavelet,
        boolean gain,
        boolean refractionStatics,
        boolean residualStatics) {}
