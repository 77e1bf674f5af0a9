package beamvel.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.actors.Endpoint;
import beamvel.actors.Listening;
import beamvel.app.job.Allotment;
import beamvel.app.job.JobKinds;
import beamvel.app.job.JobListener;
import beamvel.app.job.JobRequest;
import beamvel.app.job.JobRunner;
import beamvel.config.Settings;
import beamvel.core.Axis;
import beamvel.core.Warning;
import beamvel.messages.proto.Checkpoint;
import beamvel.messages.proto.WorkerShare;
import beamvel.storage.RunFolder;
import beamvel.storage.RunStore;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Jobs with worker processes, all on loopback. */
@Timeout(900)
class ClusterTest {
    @TempDir
    Path scratch;

    private final List<Spawned> processes = new java.util.concurrent.CopyOnWriteArrayList<>();
    private final String address = freeAddress();

    private static String freeAddress() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            return "127.0.0.1:" + socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @AfterEach
    void endProcesses() {
        processes.forEach(Spawned::close);
    }

    private Spawned start(List<String> command) throws IOException {
        Spawned process = new Spawned(new ProcessBuilder(command));
        processes.add(process);
        return process;
    }

    private List<String> worker(List<String> javaOptions, Object... more) {
        return Product.command(
                javaOptions,
                Stream.concat(Stream.of("worker", "--join", address, "--threads", 1), Arrays.stream(more))
                        .toArray());
    }

    private static WorkerShare shareOf(Spawned worker, Path run) {
        return RunStore.summaryOf(new RunFolder(run)).getEffort().getWorkersList().stream()
                .filter(share -> share.getName().endsWith("/" + worker.process.pid()))
                .findFirst()
                .orElse(WorkerShare.getDefaultInstance());
    }

    private Path key(String name) {
        Product.run("keys", "--out", scratch.resolve(name)).expect(0);
        return scratch.resolve(name);
    }

    @Test
    void twoWorkersWithOtherVectorWidthsChangeNoByteOfAnyMethod() throws Exception {
        Path line = TinyLine.write(scratch);
        Path key = key("cluster.key");
        List<Spawned> workers = List.of(
                start(worker(List.of("-XX:MaxVectorSize=16"), "--key", key, "--stay")),
                start(worker(Spawned.SHORT_LIVED, "--key", key, "--stay")));
        for (String method : EveryMethod.names()) {
            Path alone = scratch.resolve(method);
            Path shared = scratch.resolve(method + "-shared");
            Product.run(EveryMethod.command(method, line, alone)).expect(0);
            String progress = Product.run(EveryMethod.command(
                            method,
                            line,
                            shared,
                            "--threads",
                            1,
                            "--listen",
                            address,
                            "--key",
                            key,
                            "--min-workers",
                            2))
                    .expect(0)
                    .err();
            assertFalse(progress.contains("trying again"), progress);
            assertEquals(TinyLine.results(alone), TinyLine.results(shared), method);
            String status = Product.run("status", shared).out();
            List<WorkerShare> shares =
                    workers.stream().map(worker -> shareOf(worker, shared)).toList();
            assertTrue(
                    shares.stream().allMatch(share -> share.getThreads() == 1 && status.contains(share.getName())),
                    status);
            assertTrue(shares.stream().anyMatch(share -> share.getPanels() + share.getUnits() > 0), status);
        }
    }

    /** Acts on a job's workers between two of its checkpoints. */
    private final class Saboteur implements JobListener {
        final Spawned killed = start(worker(Spawned.SHORT_LIVED));
        final Spawned frozen = start(worker(Spawned.SHORT_LIVED));
        final Spawned late = start(Stream.concat(
                        Stream.of("bash", "-c", "read && exec \"$@\"", "late"), worker(Spawned.SHORT_LIVED).stream())
                .toList());
        final List<String> notes = new java.util.concurrent.CopyOnWriteArrayList<>();

        Saboteur() throws IOException {}

        /** The next iteration has begun by now. */
        @Override
        public void committed(Checkpoint checkpoint) {
            try {
                if (checkpoint.getIteration() == 1) {
                    killed.process.destroyForcibly();
                    late.process.getOutputStream().write('\n');
                    late.process.getOutputStream().flush();
                } else if (checkpoint.getIteration() == 3) {
                    // Only now: while a pass waits for the killed worker, an idle one would be lost without a unit.
                    frozen.signal("STOP");
                } else if (checkpoint.getIteration() == 4) {
                    late.await("joined");
                }
            } catch (IOException | InterruptedException e) {
                throw new IllegalStateException(e);
            }
        }

        @Override
        public void note(String text) {
            notes.add(text);
        }

        @Override
        public void warn(Warning warning) {}

        @Override
        public void stacked(int done, int total) {}

        @Override
        public void retrying(String what) {}
    }

    @Test
    void aKilledAFrozenAndALateWorkerChangeNoByte() throws Exception {
        // More segments than processes: each gets one at once, and works on it far longer than a signal takes.
        Path line = SmallLine.writeRepeated(scratch, 4);
        Saboteur saboteur = new Saboteur();
        Product.run("invert", line, "--out", scratch.resolve("alone"), "--set", "run.max-iterations=8")
                .expect(0);
        Path run = scratch.resolve("shared");
        Allotment cluster =
                new Allotment(() -> false, Optional.of(new Listening(Endpoint.parse(address), Optional.empty(), 2)));
        JobRunner.run(
                new JobRequest(
                        JobKinds.named("beam2d"),
                        List.of(line),
                        new RunFolder(run),
                        Settings.NONE.with("run.max-iterations", "8"),
                        1,
                        cluster),
                saboteur);

        assertEquals(TinyLine.results(scratch.resolve("alone")), TinyLine.results(run));
        for (Spawned lost : List.of(saboteur.killed, saboteur.frozen)) {
            String loss = ".*/" + lost.process.pid() + " left: .*units in flight.*: [1-9].*";
            assertTrue(saboteur.notes.stream().anyMatch(note -> note.matches(loss)), saboteur.notes::toString);
        }
        assertTrue(shareOf(saboteur.late, run).getUnits() > 0);
        assertTrue(saboteur.late.expect(0).contains("finished"));
    }

    @Test
    void strangersGetNoDataAndAWorkerOutlivesItsJob() throws Exception {
        Path line = TinyLine.write(scratch);
        Path key = key("cluster.key");
        Path run = scratch.resolve("run");
        Spawned job = start(Product.command(
                Spawned.SHORT_LIVED,
                EveryMethod.command("velan", line, run, "--listen", address, "--key", key, "--min-workers", 2)));
        Spawned otherKey = start(worker(Spawned.SHORT_LIVED, "--key", key("other.key")));
        Spawned otherBuild = start(ofAnotherBuild(worker(Spawned.SHORT_LIVED, "--key", key)));
        Spawned friend = start(worker(Spawned.SHORT_LIVED, "--key", key));
        job.await("listening");
        assertFalse(listeningSockets(job).isEmpty());
        assertTrue(Product.run("worker", "--join", address, "--wait", "4s")
                .expect(1)
                .err()
                .contains("no job answered"));

        assertTrue(otherKey.expect(2).contains("Give both the same file with --key"));
        job.await("turned away a worker with the key");
        assertTrue(otherBuild.expect(2).contains("the worker has beamvel"));
        job.await("the worker has beamvel");
        job.await("/" + friend.process.pid() + " joined");
        // The job says so before its welcome arrives, and only a welcomed worker has a job to lose.
        friend.await("joined the job");
        assertEquals(
                1, job.output().lines().filter(text -> text.contains("joined")).count(), job::output);

        job.close();
        Product.run("resume", run, "--threads", 1, "--listen", address, "--key", key, "--min-workers", 1)
                .expect(0);
        assertTrue(friend.expect(0).contains("lost the job"), friend::output);
        assertTrue(shareOf(friend, run).getPanels() > 0);
        assertEquals(
                0,
                shareOf(otherKey, run).getBytesSent() + shareOf(otherBuild, run).getBytesSent());
    }

    /** Puts one class of the mathematics in a place of its own, which then seems to be all of it. */
    private List<String> ofAnotherBuild(List<String> command) throws IOException {
        Path classes = scratch.resolve("classes");
        try (InputStream in = Axis.class.getResourceAsStream("Axis.class")) {
            Files.copy(
                    in, Files.createDirectories(classes.resolve("beamvel/core")).resolve("Axis.class"));
        }
        List<String> changed = new ArrayList<>(command);
        int path = changed.indexOf("-cp") + 1;
        changed.set(path, classes + java.io.File.pathSeparator + changed.get(path));
        return changed;
    }

    @Test
    void aJobWithoutListenHasNoSocketAndLoadsNoCluster() throws Exception {
        Path loaded = scratch.resolve("classes.txt");
        Spawned job = start(Product.command(
                List.of("-XX:TieredStopAtLevel=1", "-Xlog:class+load:file=" + loaded),
                "invert",
                SmallLine.write(scratch),
                "--out",
                scratch.resolve("run")));
        job.await("iteration 0");
        job.signal("STOP");
        assertEquals(Set.of(), listeningSockets(job));
        String classes = Files.readString(loaded);
        assertTrue(classes.contains("OptimizerSupervisor"));
        assertFalse(classes.contains("pekko.cluster") || classes.contains("pekko.remote"));
    }

    /** The inodes of a process's sockets that listen for TCP, or are bound for UDP. */
    private static Set<String> listeningSockets(Spawned process) throws IOException {
        Path proc = Path.of("/proc", Long.toString(process.process.pid()));
        Set<String> listening = new HashSet<>();
        for (String table : List.of("tcp", "tcp6", "udp", "udp6")) {
            if (Files.exists(proc.resolve("net").resolve(table))) {
                Files.readAllLines(proc.resolve("net").resolve(table)).stream()
                        .map(row -> row.strip().split(" +"))
                        .filter(row -> table.startsWith("udp") || row[3].equals("0A"))
                        .forEach(row -> listening.add("socket:[" + row[9] + "]"));
            }
        }
        String open = Product.execute(List.of("ls", "-l", proc.resolve("fd").toString()))
                .out();
        assertTrue(open.contains("beamvel.lock"), open);
        listening.removeIf(socket -> !open.contains(socket));
        return listening;
    }
}
