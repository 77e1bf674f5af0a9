package beamvel.core.migration;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.model.VelocityProfile;
import beamvel.core.signal.Fourier;
import beamvel.core.tuning.ImageTuning;
import java.util.Arrays;

/** The part of the migration's operator that depends on time alone: the half derivative and the spreading. */
final class TraceFilter {
    private final int length;
    private final int otherLength;
    private final Axis sampling;

    /** Real and imaginary parts in turn. */
    private final float[] response;

    private final float[] gain;

    TraceFilter(Migration migration) {
        Line line = migration.line();
        double frequency = migration.conditioning().frequency();
        boolean vertical = migration.design().vertical();
        length = paddedLength(line.time(), frequency);
        double duration = length * line.time().step();
        sampling = samplingOf(line.time(), frequency);
        otherLength = (int) Math.round(duration / sampling.step());
        response = new float[Math.min(length, otherLength)];
        for (int k = 1; k < response.length / 2; k++) {
            // The kernel interpolates linearly, which is a filter of sinc².
            double phase = Math.PI * k / otherLength;
            double size = Numbers.square(phase / StrictMath.sin(phase))
                    * Numbers.ramp(
                            k / (duration * frequency),
                            ImageTuning.SUMMED_PER_PERIOD / 2,
                            0.38 * ImageTuning.SUMMED_PER_PERIOD)
                    * Numbers.ramp(k / (duration * frequency), 0.05, 0.2)
                    * otherLength
                    / length;
            response[2 * k] = (float) (vertical ? size : size * Math.sqrt(Math.PI * k / duration));
            response[2 * k + 1] = vertical ? 0 : -response[2 * k];
        }
        VelocityProfile profile = migration.medium().profileAt(line.positions()[line.count() / 2]);
        double perTrace = line.spacing() * migration.design().offsets().count() / line.fullFold();
        gain = new float[sampling.count()];
        for (int i = 0; i < gain.length; i++) {
            double time = Math.max(sampling.at(i), 1 / frequency);
            double width =
                    vertical ? migration.design().aperture() : profile.rmsAt(time) * Math.sqrt(Math.PI * time / 2);
            gain[i] =
                    (float) (perTrace / width * Numbers.ramp((sampling.at(i) - sampling.origin()) * frequency, 0, 0.5));
        }
    }

    private static int paddedLength(Axis time, double frequency) {
        return Fourier.lengthFor(Math.max(
                8, time.count() + (int) Math.min(time.count(), 4 / (frequency * time.step()))));
    }

    /** The times of the filtered traces. */
    static Axis samplingOf(Axis time, double frequency) {
        int length = paddedLength(time, frequency);
        double duration = length * time.step();
        int other =
                Fourier.lengthFor(Math.max(8, (int) Math.ceil(duration * frequency * ImageTuning.SAMPLES_PER_PERIOD)));
        return new Axis(Math.max(2, 1 + (int) ((time.count() - 1L) * other / length)), time.origin(), duration / other);
    }

    Axis sampling() {
        return sampling;
    }

    Gather apply(Gather gather) {
        float[][] traces = new float[gather.fold()][];
        float[] work = new float[otherLength];
        for (int j = 0; j < traces.length; j++) {
            float[] spectrum = Fourier.spectrum(gather.traces()[j], length);
            Arrays.fill(work, 0);
            for (int i = 2; i < response.length; i += 2) {
                work[i] = spectrum[i] * response[i] - spectrum[i + 1] * response[i + 1];
                work[i + 1] = spectrum[i] * response[i + 1] + spectrum[i + 1] * response[i];
            }
            Fourier.plan(otherLength).realInverse(work, true);
            float[] trace = new float[gain.length];
            for (int i = 0; i < trace.length; i++) {
                trace[i] = work[i] * gain[i];
            }
            traces[j] = trace;
        }
        return gather.with(sampling, traces);
    }
}
