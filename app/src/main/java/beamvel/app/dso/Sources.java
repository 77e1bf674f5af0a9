package beamvel.app.dso;

import beamvel.config.DsoKeys;
import beamvel.config.Settings;
import beamvel.config.TextTable;
import beamvel.core.Axis;
import beamvel.core.BadInputException;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.wave.Wavelet;
import java.nio.file.Path;
import java.util.Optional;

/** The source wavelet that the settings name. */
final class Sources {
    /** Times in a table are rounded; this share of a step is forgiven. */
    private static final double JITTER = 0.1;

    private Sources() {}

    static Wavelet of(Settings settings, Axis recorded) {
        Optional<Double> ricker = settings.find(DsoKeys.RICKER);
        Optional<Path> file = settings.find(DsoKeys.WAVELET);
        if (ricker.isPresent() == file.isPresent()) {
            throw new BadInputException(
                    file.isPresent()
                            ? "two sources are given, dso.ricker-hz and dso.wavelet."
                            : "no source is given, and DSO models the waveforms.",
                    "Give one of --set dso.ricker-hz=15 and --set dso.wavelet=FILE.");
        }
        if (ricker.isPresent() && ricker.get() > 0.25 / recorded.step()) {
            throw new BadInputException(
                    Text.format(
                            "a %s Hz source cannot be recorded at an interval of %s s.",
                            Text.number(ricker.get()), Text.number(recorded.step())),
                    "Set dso.ricker-hz to the peak of the traces' spectrum.");
        }
        return ricker.map(Wavelet::ricker).orElseGet(() -> read(file.orElseThrow(), recorded));
    }

    private static Wavelet read(Path file, Axis recorded) {
        TextTable table = TextTable.read(file, "time_s", "amplitude");
        double[] times = table.column("time_s");
        double[] amplitudes = table.column("amplitude");
        double step = (times[times.length - 1] - times[0]) / (times.length - 1);
        double peak = Numbers.maxAbs(amplitudes);
        if (times.length < 3 || !(step > 0) || !(peak > 1e-30 && peak < 1e30)) {
            throw new BadInputException(
                    file + ": this is no wavelet.", "Give three samples or more, at rising times, and not all zero.");
        }
        Axis time = new Axis(times.length, times[0], step);
        float[] samples = new float[times.length];
        for (int row = 0; row < samples.length; row++) {
            if (Math.abs(time.indexOf(times[row]) - row) > JITTER) {
                throw table.error(row, "the times are not evenly spaced.", "Resample the wavelet.");
            }
            samples[row] = (float) amplitudes[row];
        }
        Wavelet wavelet = new Wavelet(time, samples);
        if (Math.max(-time.origin(), wavelet.peakTime()) > recorded.last()) {
            throw new BadInputException(
                    Text.format(
                            "%s: the wavelet runs from %s to %s s, but the traces end at %s s.",
                            file, Text.number(time.origin()), Text.number(time.last()), Text.number(recorded.last())),
                    "Give its times in seconds, on the clock of the traces.");
        }
        return wavelet;
    }
}
