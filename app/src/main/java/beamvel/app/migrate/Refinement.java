package beamvel.app.migrate;

import beamvel.app.beam.BeamSettings;
import beamvel.app.job.RunView;
import beamvel.config.MigrateKeys;
import beamvel.core.Station;
import beamvel.core.Text;
import beamvel.core.refine.BandOutcome;
import beamvel.core.refine.BedPrior;
import beamvel.core.refine.BedRoundPlan;
import beamvel.core.refine.ResultPlan;
import beamvel.core.refine.TrialImage;
import beamvel.core.refine.WaveformImage;
import beamvel.core.refine.WaveformPlan;
import beamvel.core.tomo.BeamChoice;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.tuning.RefineTuning;
import beamvel.core.waveform.WaveformBand;
import beamvel.core.work.StagePlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The stages that may improve the model of a complex line, and what they did in words. */
final class Refinement {
    private static final int MOST_ROUNDS = 2;

    private Refinement() {}

    /** Each plan leaves its stage out on a simple line. */
    static List<StagePlan> stages(BeamTomography first, BeamSettings asked) {
        boolean beds = asked.settings().get(MigrateKeys.BEDS);
        boolean waveforms = asked.settings().get(MigrateKeys.WAVEFORMS);
        if (first.layered() || !(first.choice() instanceof BeamChoice.AllBeams) || !(beds || waveforms)) {
            return List.of();
        }
        List<StagePlan> stages = new ArrayList<>(List.of(new TrialImage.Planned()));
        for (int round = 0; beds && round < MOST_ROUNDS; round++) {
            stages.addAll(List.of(new BedRoundPlan(), new TrialImage.Planned()));
        }
        double[] sources =
                asked.survey().sources().stream().mapToDouble(Station::position).toArray();
        for (int band = 0; waveforms && band < RefineTuning.BAND_PERIODS.size(); band++) {
            stages.add(new WaveformPlan(band, sources));
        }
        stages.addAll(List.of(new WaveformImage.Planned(), new ResultPlan()));
        return stages;
    }

    static Optional<BandOutcome> decisiveBand(BeamTomography result, RunView<?> run) {
        return BandOutcome.behind(
                result,
                run.stages().stream()
                        .filter(stored -> stored.stage() instanceof WaveformBand && stored.hasAllPanels())
                        .toList());
    }

    static List<String> describe(RunView<BeamTomography> run) {
        Optional<BedPrior> prior = run.method().part(BedPrior.class);
        if (prior.filter(BedPrior::polishes).isPresent()) {
            return List.of(
                    decisiveBand(run.method(), run)
                            .map(band -> Text.format(
                                    "The earth is complex, so the model was refined by the waveforms around %.1f Hz and below. It explains %.0f %% of their signal in shots that were held out.",
                                    band.band().band().peak(), 100 * band.explained()))
                            .orElse(
                                    "The earth is complex, so the model was refined by the waveforms of the lowest frequencies."));
        }
        return prior.isPresent()
                ? List.of(
                        "The earth is complex, so the beams were inverted again with a prior that follows the image's dips.")
                : List.of();
    }
}
