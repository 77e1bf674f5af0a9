package beamvel.benchmarks.jobs;

import beamvel.core.Text;
import beamvel.core.timing.Period;
import java.util.List;

/**
 * What one process took.
 *
 * @param residentBytes its peak, where the system tells
 * @param periods its timeline, if it was a job
 */
record Timing(double seconds, double cpuSeconds, double residentBytes, List<Period> periods) {
    Timing with(List<Period> timeline) {
        return new Timing(seconds, cpuSeconds, residentBytes, timeline);
    }

    String text() {
        return Text.format("%7.2f s %7.2f s of CPU %6.0f MB", seconds, cpuSeconds, residentBytes / 1e6);
    }
}
