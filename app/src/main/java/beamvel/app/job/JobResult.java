package beamvel.app.job;

import beamvel.core.model.VelocityModel;
import java.util.List;
import java.util.Optional;

/**
 * A job that has ended well.
 *
 * @param files the names of its outputs in the run folder
 * @param model its velocity, if it sought one
 */
public record JobResult(Findings findings, List<String> files, Optional<VelocityModel> model) {}
