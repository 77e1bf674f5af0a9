package beamvel.core.marine;

/**
 * What the user asked for at sea.
 *
 * @param certain the user says that the line lies at sea
 * @param velocity of the water in m/s, or 0 to measure it
 * @param depth of the shallowest floor in metres, or 0 to find it
 */
public record MarineOptions(
        boolean certain,
        boolean swell,
        Wavelet wavelet,
        boolean floor,
        boolean multiples,
        double velocity,
        double depth) {
    public static final MarineOptions DEFAULT = new MarineOptions(false, true, Wavelet.AUTO, true, true, 0, 0);

    /** What the wavelet is taken to be. */
    public enum Wavelet {
        AUTO,
        RAW,
        KEEP
    }
}
