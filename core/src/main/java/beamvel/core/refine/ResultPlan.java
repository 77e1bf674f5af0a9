package beamvel.core.refine;

import beamvel.core.tuning.RefineTuning;
import beamvel.core.work.History;
import beamvel.core.work.Stage;
import beamvel.core.work.StagePlan;
import java.util.List;
import java.util.Optional;

/**
 * Makes the best model the last tomography's, which is the run's result: the waveforms' model with a light fit to the
 * beams, or else the best round once more if a worse one came after it.
 */
public record ResultPlan() implements StagePlan {
    @Override
    public Optional<Stage<?>> open(History history) {
        List<Round> rounds = Round.all(history);
        if (rounds.isEmpty()) {
            return Optional.empty();
        }
        int index = Round.best(rounds);
        Round best = rounds.get(index);
        return BandOutcome.decisive(history.ended())
                .filter(band -> WaveformImage.confirms(history, rounds.get(0)))
                .<Stage<?>>map(band -> Inverted.of(best.tomography())
                        .from(
                                band.model().logVelocity(),
                                BedPrior.of(best.beds(), RefineTuning.POLISH_SHARE),
                                true,
                                BedPrior.phases(2, 0.03, 0.015)))
                .or(() -> index < rounds.size() - 1
                        ? Optional.of(best.tomography().stage())
                        : Optional.empty());
    }
}
