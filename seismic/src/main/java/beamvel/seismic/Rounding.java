package beamvel.seismic;

/** Undoes the rounding of header values, so that a survey has the same geometry however it was saved. */
final class Rounding {
    /** Divisions of a metre that survey geometries are laid out in. */
    private static final double[] PARTS = {1, 2, 4, 8, 10, 16, 100, 1000, 10_000};

    private Rounding() {}

    /** The roundest length within the tolerance. */
    static double simplest(double metres, double tolerance) {
        for (double parts : PARTS) {
            double rounded = Math.rint(metres * parts) / parts;
            if (Math.abs(rounded - metres) <= tolerance) {
                return rounded + 0.0;
            }
        }
        return fine(metres);
    }

    /** To a micrometre, which hides the order of floating-point operations. Adding 0 removes a negative zero. */
    static double fine(double metres) {
        return Math.rint(metres * 1e6) / 1e6 + 0.0;
    }
}
