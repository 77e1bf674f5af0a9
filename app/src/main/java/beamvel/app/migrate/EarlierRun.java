package beamvel.app.migrate;

import beamvel.app.job.JobKind;
import beamvel.app.job.RunView;
import beamvel.app.job.StoredRun;
import beamvel.core.BadInputException;
import beamvel.core.Line;
import beamvel.core.migration.Migration;
import beamvel.core.migration.MigrationOptions;
import beamvel.core.migration.MigrationPlan;
import beamvel.core.ray.Medium;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.tomo.TomographyState;
import beamvel.core.work.Stage;
import beamvel.seismic.Survey;
import beamvel.storage.RunFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** Migrates with all that an inversion of the same traces found: its medium, its surface and its trace processing. */
final class EarlierRun {
    private static final int COMPARED_GATHERS = 5;

    private EarlierRun() {}

    /** Empty unless the path is the folder of such an inversion. */
    static Optional<Migration> migration(Path path, Survey survey, MigrationOptions options) {
        if (!Files.isDirectory(path) || !new RunFolder(path).holdsRun()) {
            return Optional.empty();
        }
        return result(new RunFolder(path), survey)
                .map(found -> new MigrationPlan(options).in(found.tomography, found.medium));
    }

    private record Result(BeamTomography tomography, Medium medium) {}

    private static Optional<Result> result(RunFolder folder, Survey survey) {
        try {
            return StoredRun.read(folder, new StoredRun.Reader<Optional<Result>>() {
                @Override
                public <M extends Record & Stage<?>> Optional<Result> read(JobKind<M> kind, RunView<M> run) {
                    if (!(run.method() instanceof BeamTomography tomography) || !sameTraces(run.survey(), survey)) {
                        return Optional.empty();
                    }
                    return run.own()
                            .filter(stored -> stored.latest().isPresent())
                            .map(stored ->
                                    new Result(tomography, tomography.medium(stored.state(TomographyState.class))));
                }
            });
        } catch (BadInputException e) {
            // Its input is gone or has changed. Its velocity.sgy still serves.
            return Optional.empty();
        }
    }

    /** Compares what was read, so that the reader's settings count too. */
    private static boolean sameTraces(Survey one, Survey other) {
        Line line = one.line();
        return line.time().equals(other.line().time())
                && Arrays.equals(line.positions(), other.line().positions())
                && Arrays.equals(line.folds(), other.line().folds())
                && one.sources().equals(other.sources())
                && one.receivers().equals(other.receivers())
                && Arrays.stream(line.spread(COMPARED_GATHERS))
                        .allMatch(i -> Arrays.deepEquals(
                                one.read(i).traces(), other.read(i).traces()));
    }
}
