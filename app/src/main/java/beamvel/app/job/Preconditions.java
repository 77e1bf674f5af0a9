package beamvel.app.job;

import beamvel.actors.WorkFailedException;
import beamvel.core.Text;
import beamvel.storage.RunFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What is checked before any work, so that a job does not fail after a night. */
final class Preconditions {
    private static final List<String> OF_EVERY_JOB = List.of("job.conf", RunLog.NAME, "report.html");
    private static final List<String> OF_AN_INVERSION = List.of(
            "velocity.sgy",
            "velocity.rsf",
            "velocity.bin",
            "vrms.csv",
            "vrms.par",
            "coverage.sgy",
            "stack.sgy",
            "velocity.png",
            "gathers.png",
            "stack.png",
            "moveout.png");
    private static final Map<String, List<String>> OF_OTHERS = Map.of(
            "crs",
                    List.of(
                            "beta.sgy",
                            "knip.sgy",
                            "kn.sgy",
                            "semblance.sgy",
                            "stack.sgy",
                            "cmp-stack.sgy",
                            "vrms.csv",
                            "vrms.par"),
            "velan", List.of("semblance.sgy", "vrms.csv", "vrms.par"));

    private Preconditions() {}

    /** A name that is missing here is refused as well, but only when its file is written. */
    static void requireNamesFree(JobKind<?> kind, RunFolder folder) {
        folder.requireFree(OF_EVERY_JOB);
        folder.requireFree(OF_OTHERS.getOrDefault(kind.name(), OF_AN_INVERSION));
    }

    static void requireRoom(Needs needs, RunFolder folder, int threads) {
        long heap = Runtime.getRuntime().maxMemory();
        if (needs.heap() > heap) {
            throw new WorkFailedException(Text.format(
                    "this job needs about %d MB of memory on %d threads, but the heap is %d MB.\n"
                            + "Repeat the command with JAVA_OPTS=-Xmx%dg, or with fewer --threads.",
                    needs.heap() >> 20, threads, heap >> 20, 1 + ((needs.heap() * 5 / 4) >> 30)));
        }
        Path existing = folder.path().toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        long wanted = needs.disk() - folder.storedBytes();
        long free = existing.toFile().getUsableSpace();
        // Some network file systems state no size at all.
        if (wanted > free && existing.toFile().getTotalSpace() > 0) {
            throw new WorkFailedException(Text.format(
                    "this job needs about %s MB more disk space in %s, but %d MB are free.\n"
                            + "Make room and repeat the command, or choose another folder with --out.",
                    1 + (wanted >> 20), folder.path(), free >> 20));
        }
    }
}
