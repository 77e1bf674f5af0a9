package beamvel.core.ray;

import beamvel.core.Grid;
import beamvel.core.model.EarthState;
import beamvel.core.model.Field;
import java.util.List;
import java.util.Optional;

/**
 * Transverse isotropy with a vertical axis (VTI), as spline coefficients on the grid of a {@link Medium}. With the
 * vertical velocity V, the NMO velocity is V √(1 + 2δ), and the horizontal one is that times √(1 + 2η).
 */
public record Thomsen(Grid eta, Grid delta) {
    /** The names of the blocks. A model that has δ also has η. */
    public static final String ETA = "eta";

    public static final String DELTA = "delta";

    /** Empty if the blocks are isotropic. */
    public static Optional<Thomsen> of(List<Field> fields) {
        return EarthState.find(fields, ETA)
                .map(eta -> new Thomsen(eta, EarthState.find(fields, DELTA).orElseGet(() -> eta.map(value -> 0))));
    }

    /** From η = (ε − δ) / (1 + 2δ). */
    public static double epsilon(double eta, double delta) {
        return delta + eta * (1 + 2 * delta);
    }

    /** NMO velocity over vertical velocity. */
    public static double stretch(double delta) {
        return Math.sqrt(Math.max(VtiSteps.LEAST_SQUARED_STRETCH, 1 + 2 * delta));
    }
}
