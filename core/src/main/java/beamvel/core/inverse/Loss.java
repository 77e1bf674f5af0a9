package beamvel.core.inverse;

/** What a residual z costs, in units of its own deviation. */
public interface Loss {
    /** z² / 2. */
    Loss SQUARED = student(Double.POSITIVE_INFINITY);

    double of(double residual);

    /** The loss's slope over z, by which least squares are reweighted. */
    double weight(double residual);

    /** (ν / 2) ln(1 + z² / ν): z² / 2 near zero, and ever less pull beyond √ν. */
    static Loss student(double breadth) {
        return new Loss() {
            @Override
            public double of(double residual) {
                double squared = residual * residual;
                return Double.isInfinite(breadth) ? squared / 2 : breadth / 2 * StrictMath.log1p(squared / breadth);
            }

            @Override
            public double weight(double residual) {
                return 1 / (1 + residual * residual / breadth);
            }
        };
    }
}
