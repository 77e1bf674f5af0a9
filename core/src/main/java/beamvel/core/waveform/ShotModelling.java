package beamvel.core.waveform;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Kernels;
import beamvel.core.Numbers;
import java.util.Arrays;

/**
 * One shot in the wave equation (∂²u/∂t² + 2 γ ∂u/∂t) / v² = ∇²u − q u + s, on the columns around its stations. γ is the
 * sponge, and q stands for density (see {@link AcousticEarth}). The operator is symmetric, so the adjoint field λ obeys
 * the same equation backwards in time, with the misfit's derivative as its source. Then ∂J/∂ln v = 2 Σ λ (∇²u − q u + s)
 * and ∂J/∂q = −Σ λ u.
 */
final class ShotModelling {
    private static final StepKernel KERNEL = Kernels.choose(StepKernel.class, new ScalarStepKernel());

    /** The sponge's greatest decay in a cell. More would reflect from the sponge, and less from its end. */
    private static final double DAMPING = 0.36;

    /** A field of this size everywhere keeps the stencil's far tails from being denormal, which is slow. */
    private static final float FLOOR = 1e-20f;

    /** The misfit, with its derivatives by log velocity and by q on the shot's columns. */
    record Gradient(double value, Grid byLogVelocity, Grid byPotential) {}

    private final BandDesign band;
    private final BandShot shot;
    private final Axis columns;
    private final Axis rows;
    private final boolean freeSurface;
    private final int size;
    private final int stride;
    private final int count;
    private final StepKernel.Factors factors;
    private final float[] centre;
    private final Footprint source;
    private final Footprint[] receivers;

    ShotModelling(AcousticEarth earth, BandShot shot, BandDesign band) {
        this.band = band;
        this.shot = shot;
        freeSurface = earth.freeSurface();
        Axis all = earth.along();
        double position = shot.source().position();
        int first = all.nearest(Math.min(position, shot.receivers()[0].position()) - band.margin());
        int last = all.nearest(Math.max(position, shot.receivers()[shot.receivers().length - 1].position())
                + band.margin());
        columns = new Axis(last - first + 1, all.at(first), all.step());
        rows = band.rows();
        size = columns.count() * rows.count();
        stride = band.stepsPerSample();
        count = band.samples().count();
        factors = new StepKernel.Factors(rows.count(), new float[size], new float[size], new float[size]);
        centre = new float[size];
        for (int cell = 0; cell < size; cell++) {
            int there = first * rows.count() + cell;
            // The line's first column, which no shot changes, gives the velocity to which the sponge is matched.
            double damping = DAMPING
                    * Math.sqrt(earth.squaredCourant()[cell % rows.count()])
                    * (sponge(cell / rows.count() - StepKernel.REACH, columns.count() - 2 * StepKernel.REACH)
                            + sponge(cell % rows.count(), rows.count()));
            double squared = earth.squaredCourant()[there];
            centre[cell] = (float) (2 * StepKernel.CENTRE - earth.potential()[there]);
            factors.own()[cell] = (float) ((2 + squared * centre[cell]) / (1 + damping));
            factors.around()[cell] = (float) (squared / (1 + damping));
            factors.before()[cell] = (float) ((1 - damping) / (1 + damping));
        }
        source = new Footprint(shot.source(), columns, rows, freeSurface);
        receivers = Arrays.stream(shot.receivers())
                .map(station -> new Footprint(station, columns, rows, freeSurface))
                .toArray(Footprint[]::new);
    }

    private static double sponge(int index, int count) {
        double inward = Math.min(index, count - 1 - index) / (BandDesign.SPONGE - 3.0);
        return inward < 1 ? Numbers.square(1 - inward) : 0;
    }

    TraceMisfit misfit() {
        return TraceMisfit.of(traces(new float[0][]), shot.traces(), shot.gains());
    }

    /** The modelled traces on the band's samples. Keeps the field at each sample in {@code snapshots}, if it has room. */
    double[][] traces(float[][] snapshots) {
        double[][] traces = new double[receivers.length][count + 1];
        float[] now = quiet();
        float[] previous = quiet();
        for (int step = 0; step <= (count - 1) * stride; step++) {
            int sample = step / stride;
            double share = (double) (step % stride) / stride;
            if (share == 0 && sample < snapshots.length) {
                snapshots[sample] = now.clone();
            }
            for (int j = 0; j < receivers.length; j++) {
                double value = receivers[j].read(now);
                traces[j][sample] += (1 - share) * value;
                traces[j][sample + 1] += share * value;
            }
            KERNEL.step(factors, now, previous);
            source.add(wavelet(step), factors.around(), previous);
            mirror(previous);
            float[] next = previous;
            previous = now;
            now = next;
        }
        return Arrays.stream(traces).map(trace -> Arrays.copyOf(trace, count)).toArray(double[][]::new);
    }

    /** Makes the field odd about a free surface, as far up as the stencil reaches. */
    private void mirror(float[] field) {
        for (int surface = BandDesign.SPONGE; freeSurface && surface < size; surface += rows.count()) {
            field[surface] = 0;
            for (int k = 1; k <= StepKernel.REACH; k++) {
                field[surface - k] = -field[surface + k];
            }
        }
    }

    private float[] quiet() {
        float[] field = new float[size];
        Arrays.fill(field, FLOOR);
        return field;
    }

    private float wavelet(int step) {
        return (float) band.wavelet(band.samples().origin() + step * band.timeStep());
    }

    Gradient gradient() {
        float[][] snapshots = new float[count][];
        TraceMisfit misfit = TraceMisfit.of(traces(snapshots), shot.traces(), shot.gains());
        float[] ones = new float[size];
        Arrays.fill(ones, 1);
        StepKernel.Factors laplacian = new StepKernel.Factors(rows.count(), centre, ones, new float[size]);
        float[] force = new float[size];
        float[] byVelocity = new float[size];
        float[] byPotential = new float[size];
        float[] now = quiet();
        float[] later = quiet();
        for (int step = (count - 1) * stride; step > 0; step--) {
            int sample = step / stride;
            double share = (double) (step % stride) / stride;
            if (share == 0) {
                KERNEL.step(laplacian, snapshots[sample], force);
                source.add(wavelet(step), ones, force);
                correlate(now, force, byVelocity);
                correlate(now, snapshots[sample], byPotential);
            }
            KERNEL.step(factors, now, later);
            for (int j = 0; j < receivers.length; j++) {
                double[] trace = misfit.derivative()[j];
                double value = share == 0 ? trace[sample] : trace[sample] + share * (trace[sample + 1] - trace[sample]);
                receivers[j].add((float) value, factors.around(), later);
            }
            mirror(later);
            float[] earlier = later;
            later = now;
            now = earlier;
        }
        return new Gradient(misfit.value(), grid(byVelocity, 2 * stride), grid(byPotential, -stride));
    }

    private static void correlate(float[] one, float[] other, float[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += one[i] * other[i];
        }
    }

    private Grid grid(float[] values, double factor) {
        Grid grid = Grid.zeros(columns, rows);
        for (int i = 0; i < size; i++) {
            grid.values()[i] = freeSurface && i % rows.count() <= BandDesign.SPONGE ? 0 : factor * values[i];
        }
        return grid;
    }
}
