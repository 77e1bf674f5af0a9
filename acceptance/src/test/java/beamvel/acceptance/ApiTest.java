package beamvel.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.api.Cancellation;
import beamvel.api.InputException;
import beamvel.api.Job;
import beamvel.api.JobFailedException;
import beamvel.api.Listener;
import beamvel.api.Model;
import beamvel.api.Result;
import beamvel.api.Section;
import beamvel.api.StationDelay;
import beamvel.api.Verdict;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApiTest {
    @TempDir
    Path folder;

    private static Listener atNextIteration(Runnable action) {
        return new Listener() {
            @Override
            public void iterated(int iteration, String stage, double objective) {
                action.run();
            }
        };
    }

    @Test
    void aJobStoppedInThreeWaysResumesToTheCommandsBytes() throws IOException {
        Path line = SmallLine.write(folder);
        Path run = folder.resolve("run");
        Cancellation cancellation = new Cancellation();
        assertThrows(
                CancellationException.class,
                () -> Job.invert(line, run).threads(1).run(atNextIteration(cancellation::cancel), cancellation));
        assertThrows(InputException.class, () -> Model.read(run));

        Listener interrupter = atNextIteration(Thread.currentThread()::interrupt);
        assertThrows(CancellationException.class, () -> Job.resume(run).run(interrupter, new Cancellation()));
        assertTrue(Thread.interrupted());

        IllegalStateException bug = new IllegalStateException("a bug");
        Listener faulty = atNextIteration(() -> {
            throw bug;
        });
        assertSame(
                bug,
                assertThrows(JobFailedException.class, () -> Job.resume(run).run(faulty, new Cancellation()))
                        .getCause());

        Result result = Job.resume(run).run();
        assertTrue(result.files().contains(run.resolve("velocity.sgy")));
        Product.run("invert", line, "--out", folder.resolve("command")).expect(0);
        assertEquals(-1, Files.mismatch(run.resolve("velocity.sgy"), folder.resolve("command/velocity.sgy")));

        Model model = Model.read(run);
        int middle = model.columnCount() / 2;
        double truth = SmallLine.VELOCITY.applyAsDouble(model.x(middle), 400);
        assertEquals(truth, model.velocities(middle)[(int) Math.round(400 / model.depthStep())], 0.03 * truth);
        assertEquals(middle + 1, model.cdp(middle));
    }

    @Test
    void aWellTiedInversionGivesItsVerdictItsErrorBarsAndAModelToMigrateIn() throws IOException {
        Path line = SmallLine.write(folder);
        Path run = folder.resolve("run");
        // At x = 1500 m the velocity is 1950 + 0.7 z.
        Path well = Files.writeString(
                folder.resolve("well.csv"),
                "depth_m,one_way_time_s\n"
                        + IntStream.of(200, 400, 600)
                                .mapToObj(z -> z + "," + Math.log(1 + 0.7 * z / 1950) / 0.7 + "\n")
                                .collect(Collectors.joining()));
        Result result = Job.invert(line, run)
                .well(well, 1500, 0)
                .set("output.image", "false")
                .run();
        assertEquals(Optional.of(Verdict.TRUSTED), result.verdict());
        assertTrue(
                result.reasons().get(0).contains("expect an error"),
                result.reasons().toString());
        assertTrue(
                result.findings().stream().anyMatch(text -> text.contains("well")),
                result.findings().toString());
        Section sigma = Section.read(run, Section.Kind.UNCERTAINTY);
        Model model = Model.read(run);
        int middle = model.columnCount() / 2;
        int row = (int) Math.round(400 / model.depthStep());
        double truth = SmallLine.VELOCITY.applyAsDouble(model.x(middle), row * model.depthStep());
        assertEquals(truth, model.velocities(middle)[row], 2 * sigma.values(middle)[row] / 100 * truth);
        assertThrows(InputException.class, () -> Section.read(run, Section.Kind.IMAGE));

        Result migrated = Job.migrate(line, run, folder.resolve("image")).run();
        assertEquals(Optional.empty(), migrated.verdict());
        Section image = Section.read(folder.resolve("image"), Section.Kind.IMAGE);
        float[] column = image.values(image.columnCount() / 2);
        int peak = IntStream.range((int) (400 / image.depthStep()), (int) (600 / image.depthStep()))
                .reduce((a, b) -> Math.abs(column[b]) > Math.abs(column[a]) ? b : a)
                .orElseThrow();
        assertEquals(500 + 25 * Math.sin(image.x(image.columnCount() / 2) / 500), peak * image.depthStep(), 30);
    }

    @Test
    void staticsAreReadInSeconds() throws IOException {
        assertThrows(InputException.class, () -> StationDelay.read(folder));
        Path file = Files.writeString(
                folder.resolve("statics.csv"), "kind,x,y,elevation_m,delay_ms\nreceiver,612000.5,41,312.25,-4.00\n");
        assertEquals(List.of(new StationDelay(false, 612000.5, 41, 312.25, -0.004)), StationDelay.read(folder));
        Files.writeString(file, "kind,x,y,elevation_m,delay_ms\nreceiver,1\n");
        assertThrows(InputException.class, () -> StationDelay.read(folder));
    }

    @Test
    void aFailedAssertionInAListenerFailsTheJob() {
        AssertionError bug = new AssertionError("a bug");
        Listener faulty = atNextIteration(() -> {
            throw bug;
        });
        Job job = Job.invert(TinyLine.write(folder), folder.resolve("run"));
        assertSame(
                bug,
                assertThrows(JobFailedException.class, () -> job.run(faulty, new Cancellation()))
                        .getCause());
    }

    @Test
    void laterSettingsWin() throws IOException {
        Path file = Files.writeString(folder.resolve("job"), "run.max-iterations = 1");
        List<Integer> seen = new ArrayList<>();
        Job.invert(SmallLine.write(folder), folder.resolve("run"))
                .set("run.max-iterations", "2")
                .config(file)
                .run(
                        new Listener() {
                            @Override
                            public void iterated(int iteration, String stage, double objective) {
                                seen.add(iteration);
                            }
                        },
                        new Cancellation());
        assertEquals(1, seen.get(seen.size() - 1));
    }

    @Test
    void badInputIsRefusedAndLeavesNoFolder() {
        Path line = SmallLine.write(folder);
        Path run = folder.resolve("run");
        for (Job job : List.of(
                Job.invert(folder.resolve("absent.sgy"), run),
                Job.invert(line, run).set("start.velocity", "fast"),
                Job.of("guess", List.of(line), run),
                Job.of("beam2d", List.of(), run),
                Job.resume(run))) {
            assertThrows(InputException.class, job::run);
            assertFalse(Files.exists(run));
        }
    }

    @Test
    void noInternalTypeShows() {
        List<String> shown = new ClassFileImporter()
                .importPackages("beamvel.api").stream()
                        .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(type -> type.getMembers().stream())
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(member -> member.getAllInvolvedRawTypes().stream())
                        .filter(type -> !type.getBaseComponentType().isPrimitive())
                        .map(JavaClass::getPackageName)
                        .filter(name -> !name.startsWith("java."))
                        .distinct()
                        .toList();
        assertEquals(List.of("beamvel.api"), shown);
    }
}
