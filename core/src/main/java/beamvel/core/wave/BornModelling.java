package beamvel.core.wave;

import beamvel.core.wave.WaveMedium.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The primaries of one shot, the paper's S[v]: δu_tt / v² − ∇²δu = 2 r u_tt / v², for a reflectivity r = δv / v that
 * is zero in the absorbing sides.
 *
 * <p>The incident field is band-limited, so it scatters only at every {@code stride}-th step, and only those steps are
 * kept. That adds images of the band around multiples of 1 / (stride Δt), which the caller filters from the traces.
 */
public final class BornModelling {
    private final WaveMedium medium;
    private final GridPoint source;
    private final List<GridPoint> receivers;
    /** The source's second difference, so that the incident field is Δt² u_tt. */
    private final float[] pulse;

    private final int stride;
    private final int steps;
    private final Replay<Field, float[]> incident;

    /**
     * Prepares a shot.
     *
     * @param signal the source's amplitude at each step
     * @param room the bytes that the incident field may take; a larger one is recomputed whenever it is needed
     */
    public BornModelling(
            WaveMedium medium, GridPoint source, float[] signal, List<GridPoint> receivers, int stride, long room) {
        this.medium = medium;
        this.source = source;
        this.receivers = receivers;
        this.stride = stride;
        steps = medium.time.count();
        pulse = new float[steps];
        for (int step = 0; step + 1 < steps; step++) {
            pulse[step] = signal[step + 1] - 2 * signal[step] + (step > 0 ? signal[step - 1] : 0);
        }
        int frames = (steps + stride - 1) / stride;
        boolean fits = (double) Float.BYTES * medium.grid.size() * frames <= room;
        incident = new Replay<>(
                frames, fits ? frames : Replay.leanest(frames), medium.new Field(), Field::copy, this::incidentFrame);
    }

    /**
     * Before any modelling, takes over the memory of the incident field in another medium. New frames would live just
     * long enough to burden the garbage collector.
     */
    public void inherit(BornModelling outdated) {
        incident.inherit(outdated.incident);
    }

    /** The most that the incident field holds between calls. */
    public static double keptBytes(double cells, double frames, long room) {
        double whole = Float.BYTES * cells * frames;
        return whole <= room ? whole : Float.BYTES * cells * (2 * Math.sqrt(2 * frames) + 6);
    }

    /** The most that {@link #gradient} takes besides. */
    public static double gradientBytes(double cells, double steps) {
        return Float.BYTES * cells * (4 * Math.sqrt(2 * steps) + 30);
    }

    private float[] incidentFrame(Field field, int frame, float @Nullable [] outdated) {
        int end = medium.end(frame * stride);
        float[] snapshot = roomFor(end, outdated);
        System.arraycopy(field.now, 0, snapshot, 0, end);
        for (int step = frame * stride; step < Math.min(steps, (frame + 1) * stride); step++) {
            field.advance(step);
            field.inject(source, pulse[step]);
        }
        return snapshot;
    }

    private float[] roomFor(int end, float @Nullable [] outdated) {
        return outdated == null ? new float[end] : outdated.length < end ? new float[medium.grid.size()] : outdated;
    }

    /** The scattered pressure at each receiver and step. */
    public float[][] model(float[] reflectivity) {
        float[] strength = strength(reflectivity);
        Field scattered = medium.new Field();
        float[][] traces = new float[receivers.size()][steps];
        for (int step = 0; step < steps; step++) {
            scattered.record(receivers, traces, step);
            scattered.advance(step);
            if (step % stride == 0) {
                addProduct(scattered.now, strength, incident.get(step / stride), medium.end(step));
            }
        }
        return traces;
    }

    /** The transpose of {@link #model}. */
    public float[] migrate(float[][] traces) {
        Field adjoint = medium.new Field();
        float[] image = new float[medium.grid.size()];
        for (int step = steps - 1; step >= 0; step--) {
            if (step % stride == 0) {
                addProduct(image, adjoint.now, incident.get(step / stride), medium.end(step));
            }
            stepBack(adjoint, traces, step);
        }
        return perCourant(image, 2 * stride);
    }

    /** The derivatives of ⟨traces, S[v] r⟩ in each cell. */
    public record Gradient(float[] byLogVelocity, float[] byReflectivity) {}

    private record Pair(Field incident, Field scattered) {}

    /** Second differences in time, at one step. */
    private record Accelerations(float[] incident, float[] scattered) {}

    /**
     * The adjoint-state gradient, the paper's A[r, φ]. The scattered field meets the adjoint field, and the incident
     * field meets the secondary adjoint field, which is the adjoint field scattered once. It costs six simulations.
     */
    public Gradient gradient(float[] reflectivity, float[][] traces) {
        float[] strength = strength(reflectivity);
        Replay<Pair, Accelerations> forward = new Replay<>(
                steps,
                Replay.leanest(steps),
                new Pair(medium.new Field(), medium.new Field()),
                pair -> new Pair(pair.incident().copy(), pair.scattered().copy()),
                (pair, step, outdated) -> accelerate(pair, strength, step, outdated));
        Field adjoint = medium.new Field();
        Field secondary = medium.new Field();
        float[] sum = new float[medium.grid.size()];
        float[] image = new float[sum.length];
        for (int step = steps - 1; step >= 0; step--) {
            int end = medium.end(step);
            Accelerations frame = forward.get(step);
            addProduct(sum, adjoint.now, frame.scattered(), end);
            addProduct(sum, secondary.now, frame.incident(), end);
            secondary.advance(step);
            if (step % stride == 0) {
                addProduct(secondary.now, strength, adjoint.now, end);
                addProduct(image, adjoint.now, incident.get(step / stride), end);
            }
            stepBack(adjoint, traces, step);
        }
        // The scattering source 2 r / v² depends on the velocity too.
        for (int i = 0; i < sum.length; i++) {
            sum[i] -= strength[i] * image[i];
        }
        return new Gradient(perCourant(sum, 2), perCourant(image, 2 * stride));
    }

    private Accelerations accelerate(Pair pair, float[] strength, int step, @Nullable Accelerations outdated) {
        int end = medium.end(step);
        Accelerations frame = new Accelerations(
                pastTerms(pair.incident(), end, outdated == null ? null : outdated.incident()),
                pastTerms(pair.scattered(), end, outdated == null ? null : outdated.scattered()));
        pair.scattered().advance(step);
        if (step % stride == 0) {
            addProduct(pair.scattered().now, strength, pair.incident().now, end);
        }
        pair.incident().advance(step);
        pair.incident().inject(source, pulse[step]);
        addQuotient(frame.incident(), pair.incident().now, medium.keep, end);
        addQuotient(frame.scattered(), pair.scattered().now, medium.keep, end);
        return frame;
    }

    private float[] pastTerms(Field field, int end, float @Nullable [] outdated) {
        float[] terms = roomFor(end, outdated);
        float[] now = field.now;
        float[] before = field.before;
        float[] keep = medium.keep;
        for (int i = 0; i < end; i++) {
            terms[i] = keep[i] * before[i] - 2 * now[i];
        }
        return terms;
    }

    private void stepBack(Field adjoint, float[][] traces, int step) {
        adjoint.advance(step);
        for (int j = 0; j < traces.length; j++) {
            adjoint.inject(receivers.get(j), traces[j][step]);
        }
    }

    private float[] strength(float[] reflectivity) {
        float[] strength = new float[reflectivity.length];
        for (int i = medium.grid.index(0, 1); i < strength.length; i++) {
            strength[i] = 2 * stride * reflectivity[i];
        }
        return strength;
    }

    private float[] perCourant(float[] values, float factor) {
        float[] scaled = new float[values.length];
        for (int i = medium.grid.index(0, 1); i < medium.grid.index(0, medium.grid.depths() + 1); i++) {
            scaled[i] = values[i] * factor / (12 * medium.courant[i]);
        }
        return scaled;
    }

    // These loops read every array at one index, which the compiler turns into vector code by itself.
    private static void addProduct(float[] sum, float[] a, float[] b, int end) {
        for (int i = 0; i < end; i++) {
            sum[i] += a[i] * b[i];
        }
    }

    private static void addQuotient(float[] sum, float[] a, float[] b, int end) {
        for (int i = 0; i < end; i++) {
            sum[i] += a[i] / b[i];
        }
    }
}
