package beamvel.app.dso;

import beamvel.app.beam.BeamJob;
import beamvel.app.job.RunView;
import beamvel.app.migrate.EarlierRun;
import beamvel.core.Grid;
import beamvel.core.finish.StartTrust;
import beamvel.core.refine.BandOutcome;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.trust.ErrorBars;
import beamvel.core.trust.Evidence;
import beamvel.core.trust.Verdict;
import beamvel.seismic.Survey;
import java.nio.file.Path;
import java.util.Optional;

/**
 * What a finish takes from the beam run that it starts from.
 *
 * @param waveforms the band that decided the run's model, if one did
 */
record BeamStart(EarlierRun result, StartTrust trust, Optional<BandOutcome> waveforms) {
    static Optional<BeamStart> in(Path folder, Survey survey) {
        return EarlierRun.read(folder, survey, BeamStart::of);
    }

    private static BeamStart of(RunView<BeamTomography> run) {
        EarlierRun result = EarlierRun.of(run);
        Optional<Evidence> evidence = run.latest(Evidence.class).map(found -> (Evidence) found.stage());
        // The run's own verdict, which also counts a well or a prior that contradicts it.
        Verdict verdict = BeamJob.BEAM2D.findings(run).verdict().orElseThrow();
        Grid coverage = result.state().appraisal().coverage();
        return new BeamStart(
                result,
                evidence.map(found ->
                                new StartTrust(verdict, ErrorBars.of(found, run.ground()), found.judged(), coverage))
                        .orElseGet(() -> StartTrust.unchecked(coverage).noBetterThan(verdict)),
                EarlierRun.waveformsOf(run));
    }
}
