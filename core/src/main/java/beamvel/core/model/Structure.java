package beamvel.core.model;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Knob;

/**
 * The reflectors as the beams image them, on the model's grid.
 *
 * @param slopes dz/dx of the beds, smooth
 * @param reflectivity the weight of the beams that reflect in each cell
 */
public record Structure(Grid slopes, Grid reflectivity, double contrast, double looseness) {
    public static Structure unknown(Axis along, Axis down) {
        return new Structure(Grid.zeros(along, down), Grid.zeros(along, down), Knob.of("j0", 0.15), 1);
    }
}
