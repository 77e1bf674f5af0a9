package beamvel.app.migrate;

import beamvel.app.job.JobKind;
import beamvel.app.job.RunView;
import beamvel.app.job.StoredRun;
import beamvel.core.BadInputException;
import beamvel.core.Line;
import beamvel.core.migration.Migration;
import beamvel.core.migration.MigrationOptions;
import beamvel.core.migration.MigrationPlan;
import beamvel.core.refine.BandOutcome;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.tomo.TomographyState;
import beamvel.core.work.Stage;
import beamvel.seismic.Survey;
import beamvel.storage.RunFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;

/** The result of a beam inversion of the same traces. */
public record EarlierRun(BeamTomography tomography, TomographyState state) {
    private static final int COMPARED_GATHERS = 5;

    /** Empty unless the path is the folder of such an inversion. */
    static Optional<EarlierRun> in(Path path, Survey survey) {
        return read(path, survey, EarlierRun::of);
    }

    public static EarlierRun of(RunView<BeamTomography> run) {
        return new EarlierRun(run.method(), run.own().orElseThrow().state(TomographyState.class));
    }

    /** The band that decided a run's model, if one did and the run has not been cleaned. */
    public static Optional<BandOutcome> waveformsOf(RunView<BeamTomography> run) {
        return Refinement.decisiveBand(run.method(), run);
    }

    /** Like {@link #in}, for a reader that wants more of the run. */
    public static <T> Optional<T> read(Path path, Survey survey, Function<RunView<BeamTomography>, T> reader) {
        if (!Files.isDirectory(path) || !new RunFolder(path).holdsRun()) {
            return Optional.empty();
        }
        try {
            return StoredRun.read(new RunFolder(path), new StoredRun.Reader<Optional<T>>() {
                @Override
                public <M extends Record & Stage<?>> Optional<T> read(JobKind<M> kind, RunView<M> run) {
                    if (!(run.method() instanceof BeamTomography tomography) || !sameTraces(run.survey(), survey)) {
                        return Optional.empty();
                    }
                    return run.own()
                            .filter(stored -> stored.latest().isPresent())
                            .map(stored -> reader.apply(new RunView<>(
                                    tomography,
                                    run.stages(),
                                    run.survey(),
                                    run.settings(),
                                    run.store(),
                                    run.folder())));
                }
            });
        } catch (BadInputException e) {
            // Its input is gone or has changed. Its velocity.sgy still serves.
            return Optional.empty();
        }
    }

    /** In its medium, from its surface, and after its trace processing. */
    Migration migration(MigrationOptions options) {
        return new MigrationPlan(options).in(tomography, tomography.medium(state));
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
