package beamvel.core.model;

import beamvel.core.Grid;

/** The values of one {@link Block} of the earth model. */
public record Field(String name, Grid grid) {}
