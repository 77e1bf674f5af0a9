package beamvel.app.job;

import beamvel.actors.WorkFailedException;
import beamvel.app.report.Reports;
import beamvel.core.Text;
import beamvel.storage.RunFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What is checked before any work, so that a job does not fail after a night. */
final class Preconditions {

    private Preconditions() {}

    static void requireNamesFree(JobKind<?> kind, RunFolder folder) {
        folder.requireFree(List.of("job.conf", RunLog.NAME));
        requireOutputsFree(kind, folder);
    }

    static void requireOutputsFree(JobKind<?> kind, RunFolder folder) {
        folder.requireFree(List.of(Reports.PAGE));
        folder.requireFree(kind.usualOutputs());
    }

    static void requireRoom(Needs needs, RunFolder folder) {
        long heap = Runtime.getRuntime().maxMemory();
        if (needs.heap() > heap) {
            throw new WorkFailedException(Text.format(
                    "this job needs about %d MB of memory, but the heap is %d MB.\n"
                            + "Repeat the command with JAVA_OPTS=-Xmx%dg.",
                    needs.heap() >> 20, heap >> 20, 1 + ((needs.heap() * 5 / 4) >> 30)));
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
