package beamvel.core.tomo;

import beamvel.core.model.Structure;

/**
 * What was measured when a phase opened. It holds until the next does, so the phase has one objective.
 *
 * @param roughness the spread of the local scales that the model has called for. It never falls: a tight prior shrinks the
 *     coefficients that it is measured on.
 */
public record PhaseSetting(int phase, String name, Structure structure, LobeLoss lobes, double roughness) {
    /** Equality by value, which also holds for one that has been through the store. */
    boolean isLike(PhaseSetting other) {
        return phase == other.phase
                && name.equals(other.name)
                && lobes.equals(other.lobes)
                && roughness == other.roughness
                && structure.isLike(other.structure);
    }
}
