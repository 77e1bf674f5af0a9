package beamvel.app.trust;

import beamvel.app.beam.BeamFeature;
import beamvel.app.beam.BeamJob;
import beamvel.app.beam.BeamSettings;
import beamvel.app.job.Findings;
import beamvel.app.job.RunView;
import beamvel.app.report.Page;
import beamvel.config.TrustKeys;
import beamvel.core.Warning;
import beamvel.core.model.VelocityModel;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.tomo.FitDiagnosis;
import beamvel.core.tomo.TomographyState;
import beamvel.core.trust.BeamVerdict;
import beamvel.core.trust.ErrorBars;
import beamvel.core.trust.Evidence;
import beamvel.core.trust.EvidencePlan;
import beamvel.core.trust.RefitPlan;
import beamvel.core.trust.Verdict;
import beamvel.core.work.StagePlan;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What {@code invert} does for error bars and a verdict. Its stages come after all others. */
public final class TrustFeature implements BeamFeature {
    /** How the other features' warnings begin when what the user knows disagrees with the data. */
    private static final List<String> CONTRADICTIONS = List.of(
            "prior.file contradicts the data",
            "The seismic data contradict the well",
            "The model still misses the well");

    @Override
    public List<StagePlan> stages(List<StagePlan> earlier, BeamTomography first, BeamSettings asked) {
        return asked.settings().get(TrustKeys.ERROR_BARS)
                ? Stream.concat(earlier.stream(), Stream.of(new RefitPlan(), new EvidencePlan()))
                        .toList()
                : earlier;
    }

    @Override
    public Findings findings(RunView<BeamTomography> run, Findings earlier) {
        TomographyState state = run.state(run.lastIteration(), TomographyState.class);
        return earlier.with(evidence(run)
                .map(evidence -> new BeamVerdict(run.method(), state, evidence).verdict())
                .orElseGet(() -> unchecked(run, state))
                .contradictedBy(Stream.concat(
                                run.survey().contradictions().stream(),
                                earlier.warnings().stream()
                                        .filter(warning ->
                                                CONTRADICTIONS.stream().anyMatch(warning.cause()::startsWith)))
                        .toList()));
    }

    private static Verdict unchecked(RunView<BeamTomography> run, TomographyState state) {
        Optional<Warning> unconverged = Findings.unconverged(run);
        if (unconverged.isPresent()) {
            return Verdict.unchecked("The error bars come last.").with(Verdict.Grade.DOUBTFUL, unconverged.get());
        }
        Verdict verdict = Verdict.unchecked(
                run.settings().get(TrustKeys.ERROR_BARS)
                        ? "Resume the run if it was stopped; one begun by an older beamvel must be run again in a new folder."
                        : "Leave out trust.error-bars=false to have its errors measured.");
        return new FitDiagnosis(run.method(), state)
                .noReflections()
                .map(doubt -> verdict.with(Verdict.Grade.UNUSABLE, doubt))
                .orElse(verdict);
    }

    @Override
    public List<String> usualOutputs() {
        return List.of(UncertaintyFiles.VELOCITY, UncertaintyFiles.DEPTH, UncertaintyFigures.PICTURE);
    }

    @Override
    public List<String> writeOutputs(RunView<BeamTomography> run) {
        return evidence(run)
                .map(evidence -> UncertaintyFiles.write(
                        run,
                        ErrorBars.of(evidence, run.method().ground()),
                        model(run).depth()))
                .orElse(List.of());
    }

    @Override
    public void illustrateAfterTheModel(RunView<BeamTomography> run, Page page) {
        evidence(run)
                .ifPresent(evidence -> new UncertaintyFigures(
                                model(run),
                                ErrorBars.of(evidence, run.method().ground()),
                                ErrorBars.reach(evidence.judged()))
                        .addTo(page));
    }

    private static VelocityModel model(RunView<BeamTomography> run) {
        return BeamJob.BEAM2D.model(run, run.lastIteration()).orElseThrow();
    }

    private static Optional<Evidence> evidence(RunView<BeamTomography> run) {
        return run.latest(Evidence.class).map(stored -> (Evidence) stored.stage());
    }
}
