package beamvel.core.land;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.GatherSource;
import beamvel.core.Numbers;
import beamvel.core.refraction.RefractionStatics;
import beamvel.core.signal.TraceStep;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** The wavelet with its ghost, as the stack of first arrivals aligned on their picks. Later arrivals do not align, and fade. */
final class FirstArrivalWavelet {
    private static final int SHOTS = 8;

    /** The window reaches this many periods each way. */
    private static final int PERIODS = 5;

    private FirstArrivalWavelet() {}

    /** One trace with the onset at time 0; empty without first breaks. */
    static Optional<Gather> of(NearSurface near, GatherSource traces) {
        RefractionStatics refraction = near.refraction();
        if (refraction == null) {
            return Optional.empty();
        }
        double step = near.land().line().time().step();
        int reach = (int) Math.ceil(PERIODS * near.period() / step);
        int sources = near.land().sources().size();
        float[] sum = new float[2 * reach + 1];
        for (int source : IntStream.range(0, SHOTS)
                .map(i -> (int) ((i + 0.5) * sources / SHOTS))
                .distinct()
                .toArray()) {
            Gather shot = TraceStep.applyAll(near.setup().look().hum(), traces.shot(source));
            Map<Integer, float[]> byReceiver = new HashMap<>();
            IntStream.range(0, shot.fold()).forEach(j -> byReceiver.put(shot.receivers()[j].index(), shot.traces()[j]));
            // Near the shot, ground roll follows too closely.
            double nearest = 0.25 * near.land().longestOffset();
            refraction.picks().stream()
                    .filter(pick -> pick.source() == source && pick.offset() > nearest)
                    .forEach(pick -> {
                        float[] trace = Objects.requireNonNull(byReceiver.get(pick.receiver()));
                        int sign = near.correction().sources().signs()[source]
                                * near.correction().receivers().signs()[pick.receiver()];
                        add(
                                sum,
                                Traces.advanced(
                                        Arrays.copyOf(trace, Math.max(trace.length, sum.length)),
                                        pick.time() / step - reach,
                                        sign),
                                pick.weight());
                    });
        }
        return Optional.of(new Gather(
                new Axis(sum.length, -reach * step, step), new double[1], new double[1], new float[][] {sum}));
    }

    private static void add(float[] sum, float[] aligned, double weight) {
        double size = Numbers.norm(Numbers.tabulate(sum.length, i -> aligned[i]));
        for (int i = 0; size > 0 && i < sum.length; i++) {
            sum[i] += (float) (weight * aligned[i] / size);
        }
    }
}
