package beamvel.core.dso;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.model.VelocityModel;
import beamvel.core.wave.Wavelet;
import beamvel.core.work.Solver;
import beamvel.core.work.Stacking;
import beamvel.core.work.Stage;
import java.util.List;
import java.util.Optional;

/**
 * Symes and Kern's method, with every choice that was made for a survey.
 *
 * @param time the part of the traces that is used
 * @param shots in order along the line
 * @param amplitude the size of the recorded samples, by which all are divided
 * @param start the log of the starting velocity; one column if the model is layered
 * @param slowest no trial velocity is lower; it sets the cells
 * @param fastest no trial velocity is higher; it limits the time step
 * @param aperture how far beyond its spread a shot is imaged
 */
public record DifferentialSemblance(
        Axis time,
        List<ShotLayout> shots,
        Wavelet wavelet,
        Mute mute,
        double amplitude,
        Grid start,
        double slowest,
        double fastest,
        double aperture,
        List<DsoStage> stages)
        implements Stage<ShotTraces> {

    public boolean layered() {
        return start.along().count() == 1;
    }

    /** The usual distance from a shot's first station to its last. */
    public double spread() {
        return spreadOf(shots);
    }

    static double spreadOf(List<ShotLayout> shots) {
        return Numbers.median(
                shots.stream().mapToDouble(shot -> shot.right() - shot.left()).toArray());
    }

    /** The size of a stage's cells. */
    public double cell(int stage) {
        return Sampling.of(this, stage, start).cell();
    }

    public double velocityOf(double logVelocity) {
        return Numbers.clamp(StrictMath.exp(logVelocity), slowest, fastest);
    }

    @Override
    public Stacking<ShotTraces, ShotTraces> stacking() {
        return new ShotLoading(this);
    }

    @Override
    public Optional<Solver<ShotTraces, ?, ?>> solver() {
        return Optional.of(new DsoSolver(this));
    }

    @Override
    public long heapBytes(int atOnce) {
        return (long) new DsoCost(this).heapBytes(atOnce);
    }

    /** As users see it. */
    public VelocityModel model(Grid logVelocity, double[] positions, Axis depth) {
        return new VelocityModel(
                positions,
                depth,
                i -> Numbers.tabulate(depth.count(), k -> velocityOf(logVelocity.sample(positions[i], depth.at(k)))));
    }

    @Override
    public String name() {
        return "differential semblance";
    }
}
