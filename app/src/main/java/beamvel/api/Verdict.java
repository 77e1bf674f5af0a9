package beamvel.api;

/** How far the model of an inversion can be believed. {@link Result#reasons} says why. */
public enum Verdict {
    /** Its velocity is expected to be within 5 %. */
    TRUSTED,
    /** It may be further off, or it has not been checked. */
    DOUBTFUL,
    /** The data do not support it. */
    UNUSABLE
}
