package beamvel.app.job;

import beamvel.core.Warning;
import java.util.List;

/**
 * What a job found, in plain words.
 *
 * @param lines whole sentences, the most important first
 */
public record Findings(List<String> lines, List<Warning> warnings) {}
