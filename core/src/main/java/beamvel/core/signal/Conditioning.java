package beamvel.core.signal;

import beamvel.core.BadInputException;
import beamvel.core.Gather;
import beamvel.core.work.Team;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What is done to every gather before it is stacked.
 *
 * @param frequency the dominant frequency after the steps, in Hz
 * @param steps applied in order
 */
public record Conditioning(double frequency, DirectArrival direct, List<TraceStep> steps) {
    /** Editing, a mute of the direct arrival, a slow gain and a balance between traces. */
    public static Conditioning usual(double frequency, double gainPower, DirectArrival direct) {
        DirectMute mute = new DirectMute(direct, frequency);
        return new Conditioning(
                frequency, direct, List.of(new TraceEditing(), mute, new TimeGain(gainPower), new TraceBalance(mute)));
    }

    /** Measures the choices on a few gathers spread along the line. */
    public static Conditioning derive(List<Gather> samples) {
        return derive(samples, DirectArrival.SLOWEST);
    }

    /** The same, for a direct arrival as slow as {@code slowest}. */
    public static Conditioning derive(List<Gather> samples, double slowest) {
        List<Gather> edited = each(samples, new TraceEditing()::apply).stream()
                .filter(gather -> gather.fold() > 0)
                .toList();
        if (edited.isEmpty()) {
            throw new BadInputException(
                    "the traces hold no signal: those examined are all zero or constant.",
                    "Check that this is the right file, and that its sample format is the one its header states.");
        }
        double frequency = DataProfile.dominantFrequency(edited);
        DirectArrival direct = DirectArrival.find(edited, frequency, slowest);
        Conditioning muting = Conditioning.usual(frequency, 0, direct);
        double gainPower = DataProfile.decayPower(each(edited, muting::apply), frequency);
        Conditioning gaining = Conditioning.usual(frequency, gainPower, direct);
        return Conditioning.usual(DataProfile.dominantFrequency(each(edited, gaining::apply)), gainPower, direct);
    }

    private static List<Gather> each(List<Gather> gathers, UnaryOperator<Gather> step) {
        return Team.each(gathers.size(), i -> step.apply(gathers.get(i)));
    }

    /** This conditioning, for traces that need some steps first. */
    public Conditioning after(List<TraceStep> first) {
        return new Conditioning(
                frequency, direct, Stream.concat(first.stream(), steps.stream()).toList());
    }

    /** The power of time by which the steps multiply. */
    public double gainPower() {
        return steps.stream()
                .mapToDouble(step -> step instanceof TimeGain gain ? gain.power() : 0)
                .sum();
    }

    /** The time after which no mute touches a trace. */
    public double muteEnd(double halfOffset) {
        double end = 0;
        for (TraceStep step : steps) {
            end = Math.max(end, step.muteEnd(halfOffset));
        }
        return end;
    }

    public Gather apply(Gather raw) {
        return TraceStep.applyAll(steps, raw);
    }

    /** The seconds by which the steps make every event earlier. */
    public double advance() {
        return steps.stream().mapToDouble(TraceStep::advance).sum();
    }
}
