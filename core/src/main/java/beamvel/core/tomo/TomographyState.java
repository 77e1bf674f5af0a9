package beamvel.core.tomo;

import beamvel.core.Grid;
import beamvel.core.model.Structure;
import beamvel.core.model.Trend;
import beamvel.core.optim.PolakRibiere;
import org.jspecify.annotations.Nullable;

/**
 * The tomography between two iterations.
 *
 * @param iteration iterations done in this stage; at 0 the stage has yet to be opened
 * @param trend the background, to which the coefficients add
 * @param search the conjugate gradients' state, in stages that use them
 * @param logVelocity the model that the coefficients give
 * @param image present once the last stage has ended
 */
public record TomographyState(
        int stage,
        int iteration,
        Trend trend,
        double[] coefficients,
        Structure structure,
        Focus focus,
        PolakRibiere.@Nullable State search,
        double objective,
        Grid logVelocity,
        @Nullable Image image) {}
