package beamvel.core.dso;

import beamvel.core.Text;
import beamvel.core.wave.BornModelling;
import beamvel.core.wave.WaveGrid;
import java.util.stream.IntStream;

/** Estimates of memory and time, from the grids alone. */
public record DsoCost(DifferentialSemblance method) {
    /** Cell updates in a second on one core with vector kernels, all overheads included. */
    private static final double UPDATES_PER_SECOND = 1e9;

    /** Typical counts for an inner solve that starts from the last, and for a line search. */
    private static final double INNER_ITERATIONS = 12;

    private static final double TRIALS = 1.6;

    /** Copies of all reflectivities that an iteration holds: state, temporaries and the encoded checkpoint. */
    private static final int COPIES = 16;

    private Sampling worst(int stage) {
        return new Sampling(method.stages().get(stage).frequency(), method.slowest(), method.fastest(), 1);
    }

    private Sampling finest() {
        return worst(method.stages().size() - 1);
    }

    /** In floating point, since a hopeless grid overflows any integer. */
    private double cells(Sampling sampling, double spread) {
        double columns = (spread + 2 * method.aperture()) / sampling.cell() + 2 * WaveGrid.SPONGE + 24;
        return columns * (sampling.fastest() * duration() / 2 / sampling.cell() + 16);
    }

    private double duration() {
        return method.time().last() - Math.min(0, method.wavelet().time().origin());
    }

    private double widest() {
        return method.shots().stream()
                .mapToDouble(shot -> shot.right() - shot.left())
                .max()
                .orElse(0);
    }

    /** The cells of the largest wave grid that any trial can need. */
    public double mostCells() {
        return cells(finest(), widest());
    }

    /** The most that a shot holds between passes. */
    double keptBytes(int shot) {
        ShotLayout layout = method.shots().get(shot);
        Sampling sampling = finest();
        double cells = cells(sampling, layout.right() - layout.left());
        double whole = Float.BYTES * cells * duration() / sampling.frame();
        double field = Math.max(
                Math.min(whole, ShotOperator.ROOM),
                BornModelling.keptBytes(cells, duration() / sampling.frame(), ShotOperator.ROOM));
        return field + Float.BYTES * (8 * cells + 3.0 * layout.receivers().length * duration() / sampling.step());
    }

    /** All reflectivities of a stage, once. */
    private double reflectivityBytes(int stage) {
        Sampling sampling = worst(stage);
        double columns = (method.spread() + 2 * method.aperture()) / sampling.columnStep() + 2;
        return Float.BYTES
                * columns
                * 4
                * sampling.frequency()
                * duration()
                * method.shots().size();
    }

    public double heapBytes(int threads) {
        int last = method.stages().size() - 1;
        Sampling updating = worst(Math.max(0, last - 1));
        double shot = IntStream.range(0, method.shots().size())
                        .mapToDouble(this::keptBytes)
                        .max()
                        .orElse(0)
                + BornModelling.gradientBytes(cells(updating, widest()), duration() / updating.step());
        return Math.min(threads, method.shots().size()) * shot + COPIES * reflectivityBytes(last);
    }

    /** The panels, and a state for each iteration. */
    public double diskBytes() {
        double bytes = method.shots().stream()
                        .mapToDouble(shot -> shot.receivers().length)
                        .sum()
                * Float.BYTES
                * method.time().count();
        for (int stage = 0; stage < method.stages().size(); stage++) {
            bytes += 5 * reflectivityBytes(stage) * (method.stages().get(stage).iterations() + 2);
        }
        return bytes;
    }

    /** One shot's task on one core. */
    double seconds(ShotTask task, Sampling sampling) {
        int simulations = switch (task) {
            case PRODUCT, PREDICT -> 2;
            case MEASURE, RESIDUAL -> 3;
            case GRADIENT -> 14;
        };
        // A step covers half the depths on average.
        return simulations * cells(sampling, method.spread()) / 2 * duration() / sampling.step() / UPDATES_PER_SECOND;
    }

    /** What the user is told before the work begins. */
    String text() {
        return Text.format(
                "up to %.0f MB, and %.0f MB for each further thread; about %.0f min of processor time",
                heapBytes(1) / 1e6, (heapBytes(2) - heapBytes(1)) / 1e6, Math.ceil(seconds() / 60));
    }

    /** The whole job on one core, if every stage takes all its iterations. */
    public double seconds() {
        double sum = 0;
        for (int index = 0; index < method.stages().size(); index++) {
            Sampling sampling = Sampling.of(method, index, method.start());
            double product = seconds(ShotTask.PRODUCT, sampling);
            sum += InnerSolve.MOST_ITERATIONS * product
                    + method.stages().get(index).iterations()
                            * (TRIALS * INNER_ITERATIONS * product + seconds(ShotTask.GRADIENT, sampling));
        }
        return sum * method.shots().size();
    }
}
