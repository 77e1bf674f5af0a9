package beamvel.core.crs;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Numbers;
import beamvel.core.signal.Fourier;
import java.util.Arrays;

/** Turns traces into what {@link CrsKernel} reads: padded B-spline coefficients, at a rate that suits its window. */
final class SplineTraces {
    /** With up to twice as many, the kernel's window spans from one period to two. */
    private static final double LEAST_SAMPLES_PER_PERIOD = 7.5;

    /** Traces have a mean amplitude of one. Below this is only the rounding of the transforms. */
    private static final float NEGLIGIBLE = 1e-5f;

    private SplineTraces() {}

    /** The input's axis, with its interval halved or doubled as often as needed. */
    static Axis axisFor(Axis input, double frequency) {
        double step =
                Math.scalb(input.step(), Math.getExponent(1 / (frequency * LEAST_SAMPLES_PER_PERIOD * input.step())));
        return new Axis(1 + (int) ((input.count() - 1) * (input.step() / step)), input.origin(), step);
    }

    static int rowLength(Axis time) {
        return time.count() + 2 * CrsKernel.PADDING;
    }

    /** Where the first recorded sample of a row is. */
    static int start(Axis time, int row) {
        return row * rowLength(time) + CrsKernel.PADDING;
    }

    /** Keeps the band from a tenth of the dominant {@code frequency} to 3.5 times it. */
    static float[] of(Gather gather, Axis time, double frequency) {
        Axis input = gather.time();
        double rate = input.step() / time.step();
        int length = Fourier.lengthFor(input.count() + (int) Math.ceil(CrsKernel.PADDING / rate));
        int splineLength = (int) Math.round(length * rate);
        float[] filter = new float[Math.min(length, splineLength) / 2];
        for (int k = 1; k < filter.length; k++) {
            double relative = k / (length * input.step() * frequency);
            double angle = Math.PI * k / splineLength;
            double sinc = StrictMath.sin(angle) / angle;
            // Dividing by sinc³ undoes the spline's smoothing.
            filter[k] = (float) (rate
                    * Numbers.ramp(relative, 0.05, 0.15)
                    * Numbers.ramp(relative, 3.75, 3.25)
                    / (sinc * sinc * sinc));
        }
        float[] rows = new float[gather.fold() * rowLength(time)];
        float[] work = new float[splineLength];
        for (int j = 0; j < gather.fold(); j++) {
            float[] spectrum = Fourier.spectrum(gather.traces()[j], length);
            Arrays.fill(work, 0);
            for (int i = 2; i < 2 * filter.length; i++) {
                work[i] = spectrum[i] * filter[i / 2];
            }
            Fourier.plan(splineLength).realInverse(work, true);
            int start = start(time, j);
            for (int i = 0; i < time.count(); i++) {
                rows[start + i] = Math.abs(work[i]) < NEGLIGIBLE ? 0 : work[i];
            }
        }
        return rows;
    }
}
