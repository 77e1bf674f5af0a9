package beamvel.core.refine;

import beamvel.core.Numbers;
import beamvel.core.migration.ImagedBeds;
import beamvel.core.tuning.RefineTuning;
import beamvel.core.work.History;
import beamvel.core.work.Stage;
import beamvel.core.work.StagePlan;
import java.util.List;
import java.util.Optional;

/** Inverts the beams again with a prior from the latest image, as long as each round has made the gathers flatter. */
public record BedRoundPlan() implements StagePlan {
    @Override
    public Optional<Stage<?>> open(History history) {
        List<Round> rounds = Round.all(history);
        if (rounds.isEmpty() || Round.best(rounds) < rounds.size() - 1) {
            return Optional.empty();
        }
        Round latest = rounds.get(rounds.size() - 1);
        Inverted inverted = Inverted.of(latest.tomography());
        ImagedBeds beds = latest.beds();

        if (rounds.size() == 1
                && !inverted.isRough()
                && inverted.dipSpread(
                                beds.slopes(),
                                (x, z) -> Numbers.ramp(
                                        beds.coherence().sample(x, z),
                                        RefineTuning.BROKEN_COHERENCE,
                                        RefineTuning.WHOLE_COHERENCE))
                        < RefineTuning.LEAST_STRUCTURE) {
            return Optional.empty();
        }
        return Optional.of(
                inverted.from(inverted.smoothed(), BedPrior.of(beds, 1), false, BedPrior.phases(3, 0.05, 0.025, 0.01)));
    }
}
