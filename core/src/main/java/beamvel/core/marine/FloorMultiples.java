package beamvel.core.marine;

import static beamvel.core.tuning.MarineTuning.MATCH_PERIODS;
import static beamvel.core.tuning.MarineTuning.MATCH_TRACES;

import beamvel.core.Gather;
import beamvel.core.model.Trend;
import beamvel.core.signal.TraceStep;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Subtracts the multiples of the sea floor and the peg-legs. Each is an earlier event with one more trip through the
 * water, at the source or at the receiver. Both are predicted from the gather itself by {@link WaterLeg}, and are matched
 * to it by least squares. So only what repeats with the water's period is removed, and a slow primary is safe.
 *
 * @param rock the rough velocity below the floor
 * @param frequency the dominant one, in Hz
 */
public record FloorMultiples(Water water, Trend rock, double frequency) implements TraceStep {
    @Override
    public Gather apply(Gather gather) {
        if (gather.fold() < 4) {
            return gather;
        }
        int[] order = IntStream.range(0, gather.fold())
                .boxed()
                .sorted(Comparator.comparingDouble(j -> gather.halfOffsets()[j]))
                .mapToInt(Integer::intValue)
                .toArray();
        Gather sorted = gather.select(order);
        WaterLeg leg = new WaterLeg(sorted, water, rock, frequency);
        float[][][] predictions = new float[order.length][][];
        for (int j = 0; j < order.length; j++) {
            float[][] atSource = leg.predict(j, sorted.sources()[j], sorted.receivers()[j]);
            float[][] atReceiver = leg.predict(j, sorted.receivers()[j], sorted.sources()[j]);
            predictions[j] = new float[][] {atSource[0], atSource[1], atReceiver[0], atReceiver[1]};
        }
        int window =
                (int) Math.max(4, MATCH_PERIODS / (frequency * gather.time().step()));
        float[][] rest = new AdaptiveSubtraction(window, MATCH_TRACES).subtract(sorted.traces(), predictions);
        float[][] traces = new float[order.length][];
        for (int j = 0; j < order.length; j++) {
            traces[order[j]] = rest[j];
        }
        return gather.with(gather.time(), traces);
    }
}
