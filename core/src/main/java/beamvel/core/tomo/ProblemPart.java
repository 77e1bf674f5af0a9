package beamvel.core.tomo;

import beamvel.core.Axis;
import beamvel.core.inverse.DataTerm;
import beamvel.core.model.Block;
import java.util.List;

/**
 * More unknowns or more data for the tomography. It is a public record that holds its data, so it is stored with the
 * phase and sent to workers. It is asked again for each phase of each segment.
 */
public interface ProblemPart {
    /**
     * Where a part is asked for.
     *
     * @param along the segment's columns of the model's grid
     * @param setting what was measured when the phase opened
     */
    record Scope(BeamTomography method, Axis along, PhaseSetting setting) {}

    /** A later phase may add blocks and bases, but may not drop or resize one. */
    default List<Block> blocks(Scope scope) {
        return List.of();
    }

    default List<DataTerm> terms(Scope scope) {
        return List.of();
    }
}
