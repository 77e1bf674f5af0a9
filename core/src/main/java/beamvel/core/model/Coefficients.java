package beamvel.core.model;

/** The unknowns of one basis, under the names of their block and their basis: "log-velocity/trend". */
public record Coefficients(String name, double[] values) {}
