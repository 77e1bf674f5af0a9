package beamvel.app.job;

/** An estimate of the least heap and the disk that a job takes, in bytes. */
public record Needs(long heap, long disk) {}
