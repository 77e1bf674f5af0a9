package beamvel.core.timing;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;

/** CPU time in nanoseconds, which unlike the time of day does not grow when the machine is busy. Where Java has no such clock it is 0. */
final class Clocks {
    private static final boolean MANAGED =
            ModuleLayer.boot().findModule("java.management").isPresent();

    private Clocks() {}

    static long thread() {
        return MANAGED && Managed.KNOWN ? Math.max(0, Managed.THREADS.getCurrentThreadCpuTime()) : 0;
    }

    static long process() {
        return ProcessHandle.current()
                .info()
                .totalCpuDuration()
                .orElse(Duration.ZERO)
                .toNanos();
    }

    /** Apart, so that a runtime without the module never loads its classes. */
    private static final class Managed {
        static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
        static final boolean KNOWN = THREADS.isCurrentThreadCpuTimeSupported();
    }
}
