package beamvel.core.tomo;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.inverse.DataTerm;
import beamvel.core.model.Block;
import beamvel.core.model.SplineModel;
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

    /** How many of its blocks the beams' rays feel. */
    default int blocksAlongRays() {
        return 0;
    }

    default List<DataTerm> terms(Scope scope) {
        return List.of();
    }

    /** Changes the block of log velocity: its background, the cells that are fixed, or its bases. */
    default SplineModel reshape(Scope scope, SplineModel velocity) {
        return velocity;
    }

    /** Changes the log velocity of a start in the way that {@link #reshape} changes the background. */
    default Grid reshapeStart(Grid logVelocity) {
        return logVelocity;
    }

    /** Changes the weights of a panel's beams, or leaves some out. */
    default List<WeightedBeam> select(int panel, List<WeightedBeam> beams) {
        return beams;
    }

    /** The least blur of the lobes, given the share of the beams' weight that agrees with the model. */
    default double leastBlur(double agreement) {
        return 0;
    }
}
