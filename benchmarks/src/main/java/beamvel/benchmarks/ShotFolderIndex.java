package beamvel.benchmarks;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.seismic.ReadOptions;
import beamvel.seismic.SegyWriter;
import beamvel.seismic.Survey;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/** Times the indexing of a folder of shots, and of one with ten times as many. The ratio should not exceed 12. */
public final class ShotFolderIndex {
    private static final int CHANNELS = 48;
    private static final Axis TIME = new Axis(64, 0, 0.004);
    private static final int ROUNDS = 5;

    /** In seconds. The CPU time is the indexing thread's, without the collector's and without waits for a core. */
    private record Cost(double elapsed, double cpu) {
        static final Cost UNMEASURED = new Cost(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

        Cost least(Cost other) {
            return new Cost(Math.min(elapsed, other.elapsed), Math.min(cpu, other.cpu));
        }
    }

    private ShotFolderIndex() {}

    /** The one argument is the smaller number of shots; without it, 1000. */
    public static void main(String[] arguments) throws IOException {
        int shots = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1000;
        Path small = folderOf(shots);
        Path large = folderOf(10 * shots);
        try {
            // The two take turns and do the same work, so that the compiler and the machine's load favour neither.
            Cost few = Cost.UNMEASURED;
            Cost many = Cost.UNMEASURED;
            for (int round = 0; round < ROUNDS; round++) {
                few = few.least(cost(small, 10));
                many = many.least(cost(large, 1));
            }
            print("elapsed", shots, few.elapsed(), many.elapsed());
            print("CPU", shots, few.cpu(), many.cpu());
        } finally {
            delete(small, shots);
            delete(large, 10 * shots);
        }
    }

    private static void print(String clock, int shots, double few, double many) {
        System.out.println(Text.format(
                "%s: %d shot files take %.3f s, and %d take %.3f s; ratio %.1f",
                clock, shots, few, 10 * shots, many, many / few));
    }

    /** The mean cost of several indexings. */
    private static Cost cost(Path folder, int times) {
        ThreadMXBean thread = ManagementFactory.getThreadMXBean();
        long start = System.nanoTime();
        long cpu = thread.getCurrentThreadCpuTime();
        for (int i = 0; i < times; i++) {
            Survey.open(List.of(folder), ReadOptions.NONE).close();
        }
        return new Cost(
                (System.nanoTime() - start) / 1e9 / times, (thread.getCurrentThreadCpuTime() - cpu) / 1e9 / times);
    }

    private static Path folderOf(int shots) throws IOException {
        Path folder = Files.createTempDirectory("beamvel-shots");
        for (int shot = 0; shot < shots; shot++) {
            write(shot, fileOf(folder, shot));
        }
        return folder;
    }

    private static void delete(Path folder, int shots) throws IOException {
        for (int shot = 0; shot < shots; shot++) {
            Files.delete(fileOf(folder, shot));
        }
        Files.delete(folder);
    }

    private static Path fileOf(Path folder, int shot) {
        return folder.resolve("shot" + (shot + 1) + ".sgy");
    }

    private static void write(int shot, Path file) throws IOException {
        Random random = new Random(shot);
        float[][] traces = new float[CHANNELS][TIME.count()];
        for (float[] trace : traces) {
            for (int i = 0; i < trace.length; i++) {
                trace[i] = (float) random.nextGaussian();
            }
        }
        double[] halfOffsets = Numbers.tabulate(CHANNELS, j -> 5.0 * (j + 1));
        Gather gather = new Gather(
                TIME, Numbers.tabulate(CHANNELS, j -> 100 + 10.0 * shot + halfOffsets[j]), halfOffsets, traces);
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            SegyWriter.write("a shot", 1, index -> gather, out);
        }
    }
}
