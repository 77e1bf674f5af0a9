package beamvel.core.tomo;

import java.util.List;

/** Which beams the tomography fits. */
public sealed interface BeamChoice {
    /** Every beam of the panels, with its weight. */
    record AllBeams() implements BeamChoice {}

    /** Those that a picker would take from the panels. */
    record AutomaticPicks() implements BeamChoice {}

    /** The user's. Nothing is stacked. */
    record GivenPicks(List<WeightedBeam> picks) implements BeamChoice {}
}
