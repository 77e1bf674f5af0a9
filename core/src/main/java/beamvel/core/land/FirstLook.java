package beamvel.core.land;

import beamvel.core.Gather;
import beamvel.core.GatherSource;
import beamvel.core.refraction.ArrivalCurve;
import beamvel.core.refraction.FirstBreakPicker;
import beamvel.core.refraction.FirstBreaks;
import beamvel.core.signal.DataProfile;
import beamvel.core.signal.TraceEditing;
import beamvel.core.signal.TraceStep;
import beamvel.core.work.Team;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a few shots show of a line's first arrivals.
 *
 * @param hum the step that removes mains hum, if there is any
 * @param period of the first arrivals
 * @param curve their usual times; absent if they cannot be picked
 */
public record FirstLook(
        List<TraceStep> hum, double period, @Nullable ArrivalCurve curve) {
    private static final int SHOTS = 7;

    /** At least this share of the traces must give a pick near the curve. */
    private static final double LEAST_PICKED = 0.4;

    private static final double FASTEST_ROCK = 7500;

    public static FirstLook at(GatherSource traces, int sources, boolean removeHum) {
        int count = Math.min(SHOTS, sources);
        List<Gather> raw = Team.each(count, i -> traces.shot((int) ((i + 0.5) * sources / count)));
        List<TraceStep> hum =
                removeHum ? HumRemoval.find(raw).<List<TraceStep>>map(List::of).orElse(List.of()) : List.of();
        List<Gather> shots = Team.each(count, i -> TraceStep.applyAll(hum, raw.get(i)));
        double period = 1
                / DataProfile.dominantFrequency(
                        shots.stream().map(new TraceEditing()::apply).toList());
        int all = shots.stream().mapToInt(Gather::fold).sum();
        FirstBreaks rough = pick(new FirstBreakPicker(period, null), shots);
        if (rough.count() < Math.max(10, LEAST_PICKED * all)) {
            return new FirstLook(hum, period, null);
        }
        ArrivalCurve guide = ArrivalCurve.through(rough);
        FirstBreaks near = pick(new FirstBreakPicker(period, guide), shots)
                .where(pick -> Math.abs(pick.time() - guide.timeAt(pick.offset())) < period + 0.15 * pick.time());
        if (near.count() < Math.max(10, LEAST_PICKED * all)) {
            return new FirstLook(hum, period, null);
        }
        ArrivalCurve curve = ArrivalCurve.through(near);
        // A first arrival has little time at zero offset, and gets faster with offset. A reflection does the opposite.
        boolean refracted = curve.refractorVelocity() < FASTEST_ROCK
                && curve.intercept() < 0.4 * curve.timeAt(curve.offsets()[curve.offsets().length - 1])
                && curve.farVelocity() > 0.92 * curve.refractorVelocity();
        return new FirstLook(hum, period, refracted ? curve : null);
    }

    private static FirstBreaks pick(FirstBreakPicker picker, List<Gather> shots) {
        return FirstBreaks.of(Team.each(shots.size(), i -> picker.pick(shots.get(i))).stream()
                .flatMap(FirstBreaks::stream)
                .toList());
    }
}
