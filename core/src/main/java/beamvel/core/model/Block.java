package beamvel.core.model;

/** A named field of unknowns, such as log velocity or station delays, with its bases and their priors. */
public record Block(String name, SplineModel model) {}
