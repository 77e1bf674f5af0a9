package beamvel.core.dso;

/**
 * How well the reflectivities explain the data.
 *
 * @param residual the RMS of the difference over all shots, as a share of the data's
 * @param predicted the traces of {@link #shownShot}, one after another
 */
public record DataFit(double residual, float[] predicted) {
    public static int shownShot(DifferentialSemblance method) {
        return (method.shots().size() - 1) / 2;
    }
}
