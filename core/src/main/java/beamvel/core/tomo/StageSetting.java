package beamvel.core.tomo;

import beamvel.core.model.Structure;

/** What was measured when a stage opened. It holds until the next does, so the stage has one objective. */
public record StageSetting(int stage, Structure structure, Focus focus) {}
