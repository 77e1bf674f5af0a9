package beamvel.seismic;

import static beamvel.core.tuning.InputTuning.CLEARLY_MORE_COHERENT;

import beamvel.core.Numbers;
import beamvel.core.work.Team;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Chooses among ways in which a spread may lie, by how well each lines up the reflections. */
final class SpreadChoice {

    /** @param offset each trace's receiver less its source, in metres along the direction of shooting */
    record Spread(String description, IntToDoubleFunction offset) {}

    /** @param clear whether the data tell it from all the others */
    record Choice(Spread spread, boolean clear) {}

    private SpreadChoice() {}

    /** The first of the spreads that none is clearly better than. */
    static Choice among(List<Spread> spreads, Reading reading, int[] traces, IntToDoubleFunction source) {
        if (spreads.size() == 1) {
            return new Choice(spreads.get(0), true);
        }
        double[] scores = Team.each(
                        spreads.size(),
                        k -> Coherence.under(
                                        reading, traces, source, spreads.get(k).offset())
                                .score())
                .stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        double best = Numbers.maxAbs(scores);
        int[] good = IntStream.range(0, scores.length)
                .filter(k -> CLEARLY_MORE_COHERENT * scores[k] >= best)
                .toArray();
        return new Choice(spreads.get(good[0]), good.length == 1);
    }
}
