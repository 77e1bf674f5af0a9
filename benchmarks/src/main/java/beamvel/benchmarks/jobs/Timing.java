package beamvel.benchmarks.jobs;

import beamvel.core.Text;

/**
 * What one process took.
 *
 * @param residentBytes its peak, where the system tells
 * @param serialSeconds the time in which it had work for at most one thread, if that was watched
 */
record Timing(double seconds, double cpuSeconds, double residentBytes, double serialSeconds) {
    String text() {
        return Text.format("%7.2f s %7.2f s of CPU %6.0f MB", seconds, cpuSeconds, residentBytes / 1e6);
    }
}
