package beamvel.core.refine;

import beamvel.core.migration.Migration;
import beamvel.core.migration.MigrationOptions;
import beamvel.core.migration.MigrationPlan;
import beamvel.core.ray.Medium;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.tuning.RefineTuning;
import beamvel.core.work.History;
import beamvel.core.work.Stage;
import beamvel.core.work.StagePlan;
import java.util.Optional;

/**
 * A migration in the waveforms' model, which judges it. With density free, waveforms can be fitted well in a wrong
 * model, so it is used only if it also makes the image gathers flatter.
 */
public record WaveformImage(Migration migration) implements JudgingImage {
    /** Runs if the waveforms have been fitted. */
    public record Planned() implements StagePlan {
        @Override
        public Optional<Stage<?>> open(History history) {
            return BandOutcome.decisive(history.ended()).map(band -> {
                BeamTomography method = Inverted.plain(history).method();
                Medium medium = Medium.of(band.model().forRays(method.wavelength()), method.surface());
                return new WaveformImage(new MigrationPlan(MigrationOptions.DEFAULT).in(method, medium));
            });
        }
    }

    /** Whether the gathers are flatter than in the first tomography. A run that has no such image goes by the fit alone. */
    static boolean confirms(History history, Round first) {
        return history.latest(WaveformImage.class)
                .map(ended -> JudgingImage.flatnessOf(ended) > RefineTuning.LEAST_GAIN * first.flatness())
                .orElse(true);
    }

    @Override
    public String name() {
        return "trial image of the waveforms";
    }
}
