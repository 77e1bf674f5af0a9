package beamvel.core.refraction;

import java.util.Arrays;
import java.util.function.ToIntFunction;

/** Which stations are wired the wrong way round: −1 for each of those, and 1 for the others. */
public record Polarity(int[] sources, int[] receivers, int usual) {
    /** A station is reversed if its first motions vote for that by this share of their weight. */
    private static final double MAJORITY = 0.5;

    public static Polarity of(LandLine land, FirstBreaks picks) {
        int usual =
                picks.stream().mapToDouble(pick -> pick.sign() * pick.weight()).sum() < 0 ? -1 : 1;
        int[] receivers = vote(land.receivers().size(), picks, FirstBreaks.Pick::receiver, pick -> usual * pick.sign());
        return new Polarity(
                vote(
                        land.sources().size(),
                        picks,
                        FirstBreaks.Pick::source,
                        pick -> usual * pick.sign() * receivers[pick.receiver()]),
                receivers,
                usual);
    }

    private static int[] vote(
            int stations,
            FirstBreaks picks,
            ToIntFunction<FirstBreaks.Pick> station,
            ToIntFunction<FirstBreaks.Pick> sign) {
        double[] votes = new double[stations];
        picks.stream()
                .forEach(pick -> votes[station.applyAsInt(pick)] +=
                        pick.weight() * (sign.applyAsInt(pick) + MAJORITY * Math.abs(pick.sign())));
        return Arrays.stream(votes).mapToInt(sum -> sum < 0 ? -1 : 1).toArray();
    }

    /** Whether a pick moves first as its stations should. One that does not has slipped by half a period. */
    public boolean fits(FirstBreaks.Pick pick) {
        return pick.sign() * usual * sources[pick.source()] * receivers[pick.receiver()] >= 0;
    }
}
