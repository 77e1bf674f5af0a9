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
import beamvel.core.trust.Evidence;
import beamvel.core.work.Stage;
import beamvel.seismic.Survey;
import beamvel.storage.RunFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/**
 * All that a beam inversion of the same traces found.
 *
 * @param evidence for its error bars, if it has any
 * @param waveforms the band that decided its model, if one did and the run has not been cleaned
 */
public record EarlierRun(
        BeamTomography tomography,
        TomographyState state,
        Optional<Evidence> evidence,
        Optional<BandOutcome> waveforms) {
    private static final int COMPARED_GATHERS = 5;

    /** Empty unless the path is the folder of such an inversion. */
    public static Optional<EarlierRun> in(Path path, Survey survey) {
        if (!Files.isDirectory(path) || !new RunFolder(path).holdsRun()) {
            return Optional.empty();
        }
        try {
            return StoredRun.read(new RunFolder(path), new StoredRun.Reader<Optional<EarlierRun>>() {
                @Override
                public <M extends Record & Stage<?>> Optional<EarlierRun> read(JobKind<M> kind, RunView<M> run) {
                    if (!(run.method() instanceof BeamTomography tomography) || !sameTraces(run.survey(), survey)) {
                        return Optional.empty();
                    }
                    return run.own()
                            .filter(stored -> stored.latest().isPresent())
                            .map(stored -> new EarlierRun(
                                    tomography,
                                    stored.state(TomographyState.class),
                                    run.latest(Evidence.class).map(found -> (Evidence) found.stage()),
                                    Refinement.decisiveBand(tomography, run)));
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
