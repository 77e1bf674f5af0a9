package beamvel.core.optim;

/** A linear map with its transpose. Every implementation passes the dot-product test. */
public interface LinearOperator {
    double[] apply(double[] model);

    double[] transpose(double[] data);
}
