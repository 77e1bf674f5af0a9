package beamvel.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Gives the start script a made-up machine of 256 GB, and asks a real JVM what it makes of the options. */
class StartScriptTest {
    private static final Path SCRIPT = Path.of(System.getProperty("beamvel.root"), "launcher", "start.sh");
    private static final long GB = 1L << 30;

    @TempDir
    Path machine;

    private void write(String file, Object content) throws IOException {
        Files.createDirectories(machine.resolve(file).getParent());
        Files.writeString(machine.resolve(file), content + "\n");
    }

    private String flags(int cores, String userOptions) throws IOException {
        write("proc/meminfo", "MemTotal:       268435456 kB");
        ProcessBuilder shell = new ProcessBuilder(
                "sh",
                "-euc",
                ". \"$1\"; find_heap \"$2\"; choose_memory $3;"
                        + " \"$4\" $memory $JAVA_OPTS -XX:ActiveProcessorCount=$3 -XX:+PrintFlagsFinal -version",
                "sh",
                SCRIPT.toString(),
                machine.toString(),
                Integer.toString(cores),
                Path.of(System.getProperty("java.home"), "bin", "java").toString());
        shell.environment().keySet().removeAll(List.of("JDK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS"));
        shell.environment().put("JAVA_OPTS", userOptions);
        Process process = shell.redirectErrorStream(true).start();
        String flags = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.onExit().join().exitValue(), flags);
        assertFalse(flags.contains("[warning]"), flags);
        return flags;
    }

    private static String flag(String flags, String name) {
        Matcher value = Pattern.compile(" " + name + " += (\\S+)").matcher(flags);
        assertTrue(value.find(), flags);
        return value.group(1);
    }

    private static void assertSizes(double heap, double young, String flags) {
        assertEquals(heap, Double.parseDouble(flag(flags, "MaxHeapSize")) / GB, 0.01);
        assertEquals(young, Double.parseDouble(flag(flags, "MaxNewSize")) / GB, 0.01);
    }

    @Test
    void aWholeNodeGivesHalfItsMemory() throws IOException {
        write("proc/self/cgroup", "0::/user.slice");
        write("sys/fs/cgroup/user.slice/memory.max", "max");
        String flags = flags(128, "");
        assertSizes(128, 8.25, flags);
        assertEquals("true", flag(flags, "UseParallelGC"));
    }

    @Test
    void theLimitOfABatchJobAboveTheProcessCounts() throws IOException {
        write("proc/self/cgroup", "0::/slurm/job_7/step_0/task_0");
        write("sys/fs/cgroup/slurm/job_7/step_0/task_0/memory.max", "max");
        write("sys/fs/cgroup/slurm/job_7/memory.max", 4 * GB);
        assertSizes(3, 1, flags(128, ""));
    }

    @Test
    void aSmallContainerOfTheOlderKindKeepsRoomBesideTheHeap() throws IOException {
        write("proc/self/cgroup", "5:cpu,cpuacct:/docker/abc\n4:memory:/docker/abc\n0::/");
        write("sys/fs/cgroup/memory/memory.limit_in_bytes", GB);
        assertSizes(0.5, 0.5 / 3, flags(2, ""));
    }

    @Test
    void theUsersHeapAndCollectorWin() throws IOException {
        assertSizes(3, 1, flags(128, "-Xmx3g"));
        assertSizes(6, 2, flags(128, "-XX:MaxRAMPercentage=75 -XX:MaxRAM=8g"));
        assertEquals("false", flag(flags(128, "-XX:+UseG1GC"), "UseParallelGC"));
    }
}
