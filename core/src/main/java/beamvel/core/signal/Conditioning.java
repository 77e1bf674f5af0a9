package beamvel.core.signal;

import beamvel.core.Axis;
import beamvel.core.BadInputException;
import beamvel.core.Gather;
import beamvel.core.Numbers;
import java.util.List;

/**
 * What is done to every gather before it is stacked: editing, a mute of the direct arrival, a slow gain and a balance
 * between traces.
 *
 * @param frequency the dominant frequency, in Hz
 * @param gainPower samples are multiplied by time to this power. A gain that followed the amplitudes more closely
 *     would make multiples as strong as primaries.
 */
public record Conditioning(double frequency, double gainPower, DirectArrival direct) {
    /** The mute opens between these many periods after the direct arrival's peak. */
    private static final double MUTE_FROM = 0.7;

    private static final double MUTE_TO = 1.2;

    /** Measures the choices on a few gathers spread along the line. */
    public static Conditioning derive(List<Gather> samples) {
        return derive(samples, DirectArrival.SLOWEST);
    }

    /** The same, for a direct arrival as slow as {@code slowest}. */
    public static Conditioning derive(List<Gather> samples, double slowest) {
        List<Gather> edited = samples.stream()
                .map(TraceEditing::apply)
                .filter(gather -> gather.fold() > 0)
                .toList();
        if (edited.isEmpty()) {
            throw new BadInputException(
                    "the traces hold no signal: those examined are all zero or constant.",
                    "Check that this is the right file, and that its sample format is the one its header states.");
        }
        double frequency = DataProfile.dominantFrequency(edited);
        DirectArrival direct = DirectArrival.find(edited, frequency, slowest);
        Conditioning muting = new Conditioning(frequency, 0, direct);
        double gainPower =
                DataProfile.decayPower(edited.stream().map(muting::apply).toList(), frequency);
        Conditioning gaining = new Conditioning(frequency, gainPower, direct);
        return new Conditioning(
                DataProfile.dominantFrequency(
                        edited.stream().map(gaining::apply).toList()),
                gainPower,
                direct);
    }

    /** The time from which a trace is no longer touched by the mute. */
    public double muteEnd(double halfOffset) {
        return direct.present() ? direct.timeAt(halfOffset) + MUTE_TO / frequency : 0;
    }

    public Gather apply(Gather raw) {
        Gather gather = TraceEditing.apply(raw);
        Axis time = gather.time();
        float[] gain = new float[time.count()];
        for (int i = 0; i < gain.length; i++) {
            gain[i] = time.at(i) > 0 ? (float) StrictMath.pow(time.at(i) / time.last(), gainPower) : 0;
        }
        for (int j = 0; j < gather.fold(); j++) {
            float[] trace = gather.traces()[j];
            double open = muteEnd(gather.halfOffsets()[j]);
            int muted = 0;
            for (; muted < trace.length && time.at(muted) < open; muted++) {
                trace[muted] *= (float) Numbers.ramp(time.at(muted), open - (MUTE_TO - MUTE_FROM) / frequency, open);
            }
            for (int i = 0; i < trace.length; i++) {
                trace[i] *= gain[i];
            }
            double level = TraceEditing.level(trace);
            // A trace that is mostly muted must not have its remainder blown up.
            float balance = level > 0 ? (float) ((trace.length - muted) / (level * trace.length)) : 0;
            for (int i = 0; i < trace.length; i++) {
                trace[i] *= balance;
            }
        }
        return gather;
    }
}
