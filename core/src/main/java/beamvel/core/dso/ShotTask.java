package beamvel.core.dso;

/** What a pass asks of each shot. A is the weighted modelling, d the weighted data, and r the given coefficients. */
public enum ShotTask {
    /** Sums |d|², |Aᵀd|² and |AAᵀd|², which give the sizes of the data and of the operator. */
    MEASURE,
    /** Sums |Ar − d|², with the values Aᵀ(d − Ar). */
    RESIDUAL,
    /** The values AᵀAr. */
    PRODUCT,
    /** The values are the gradient of |Ar − d|² / 2 on the shot's part of the model. */
    GRADIENT,
    /** Sums the squares of the plain residual and of the plain data. The values are the predicted traces. */
    PREDICT
}
