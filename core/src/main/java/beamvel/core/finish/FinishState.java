package beamvel.core.finish;

import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.tuning.FinishTuning;
import beamvel.core.tuning.RefineTuning;
import beamvel.core.waveform.PatchResult;
import beamvel.core.waveform.WaveformModel;
import beamvel.core.work.History;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The search between two rounds.
 *
 * @param model where it goes on from
 * @param change of log velocity from the start, as far as the held-out shots have accepted it
 */
public record FinishState(WaveformModel model, Grid change, List<Outcome> outcomes) {
    /**
     * The shares of the held-out shots' signal that were unexplained before and after a round.
     *
     * @param accepted whether the result took it in
     */
    public record Outcome(double before, double after, boolean helped, boolean accepted) {}

    static FinishState at(WaveformModel start) {
        return new FinishState(start, start.logVelocity().map(value -> 0), List.of());
    }

    /** A poor fit may lead to a good one, so the search follows it; but only a good one changes the result. */
    FinishState after(List<PatchResult> patches, Grid start) {
        List<PatchResult> helpful = patches.stream().filter(FinishState::helps).toList();
        List<PatchResult> told = helpful.isEmpty() ? patches : helpful;
        double after = told.stream().mapToDouble(PatchResult::after).average().orElse(1);
        boolean accepted = !helpful.isEmpty() && 1 - after > RefineTuning.DECISIVE_EXPLAINED;
        WaveformModel next = model.after(patches, FinishState::helps);
        Outcome outcome = new Outcome(
                told.stream().mapToDouble(PatchResult::before).average().orElse(1),
                after,
                !helpful.isEmpty(),
                accepted);
        return new FinishState(
                next,
                accepted ? start.with(Numbers.plus(next.logVelocity().values(), -1, start.values())) : change,
                Stream.concat(outcomes.stream(), Stream.of(outcome)).toList());
    }

    private static boolean helps(PatchResult patch) {
        return patch.after() < Math.min(FinishTuning.MOST_REMAINING * patch.before(), RefineTuning.MOST_UNEXPLAINED);
    }

    boolean hasStalled() {
        int first = outcomes.size() - FinishTuning.MOST_IDLE_ROUNDS;
        return first >= 0 && outcomes.subList(first, outcomes.size()).stream().noneMatch(Outcome::helped);
    }

    /** The number of the last round that the result took in. */
    public OptionalInt lastAccepted() {
        return IntStream.range(0, outcomes.size())
                .filter(i -> outcomes.get(i).accepted())
                .max();
    }

    /** The state that the latest stage of the search has left. */
    static FinishState latest(History history) {
        return history.latest(FinishRound.class)
                .or(() -> history.latest(Finish.class))
                .orElseThrow()
                .state(FinishState.class);
    }
}
