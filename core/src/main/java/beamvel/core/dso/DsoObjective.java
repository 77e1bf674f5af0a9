package beamvel.core.dso;

import beamvel.core.Axis;
import beamvel.core.BadInputException;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.work.Plan;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The paper's J[v] in one stage: the passes that evaluate it, and what their results mean. */
public final class DsoObjective {
    private final DifferentialSemblance method;
    private final Sampling sampling;

    public DsoObjective(DifferentialSemblance method, Sampling sampling) {
        this.method = method;
        this.sampling = sampling;
    }

    /** Asks a task of the shots from {@code first} up to {@code end}. */
    public Plan<List<ShotResult>> ask(ShotTask task, Grid logVelocity, float[][] coefficients, int first, int end) {
        List<Grid> models = IntStream.range(first, end)
                .mapToObj(shot -> seenBy(shot, logVelocity))
                .toList();
        return Plan.ask(new ShotPass(task, sampling, first, models, Arrays.copyOfRange(coefficients, first, end)))
                .map(ShotPass.Results::shots);
    }

    public Plan<List<ShotResult>> ask(ShotTask task, Grid logVelocity, float[][] coefficients) {
        return ask(task, logVelocity, coefficients, 0, method.shots().size());
    }

    /** A whole inner solve, with no checkpoints. */
    public Plan<InnerSolve> solve(Grid logVelocity, ShotCoupling coupling, float[][] guess) {
        return ask(ShotTask.RESIDUAL, logVelocity, guess)
                .then(first -> Plan.repeat(
                        InnerSolve.from(guess).start(total(first, 0), values(first), coupling),
                        inner -> !inner.converged(),
                        inner -> ask(ShotTask.PRODUCT, logVelocity, inner.direction())
                                .map(products -> inner.iterate(values(products), coupling))));
    }

    private Grid seenBy(int shot, Grid model) {
        Axis window = sampling.window(method, shot);
        Axis along = model.along();
        int first = along.nearest(window.origin() - along.step());
        return model.columns(first, along.nearest(window.last() + along.step()) - first + 1);
    }

    /** The gradient of |Ar − d|² by the log velocity, from the results of {@link ShotTask#GRADIENT}. */
    Grid gradient(List<ShotResult> results, Grid model) {
        Grid sum = Grid.zeros(model.along(), model.down());
        for (int shot = 0; shot < results.size(); shot++) {
            sum.add(seenBy(shot, model)
                    .with(Numbers.times(2, Floats.doubles(results.get(shot).values()))));
        }
        return sum;
    }

    public static double total(List<ShotResult> results, int index) {
        double sum = 0;
        for (ShotResult result : results) {
            sum += result.sums()[index];
        }
        return sum;
    }

    static float[][] values(List<ShotResult> results) {
        return Floats.rows(results.size(), shot -> results.get(shot).values());
    }

    /** The sampling whose operator has a size of one on the migrated data, from {@link ShotTask#MEASURE}. */
    public Sampling calibrated(List<ShotResult> results) {
        if (!(total(results, 0) > 0 && total(results, 2) > 0)) {
            throw new BadInputException(
                    Text.format("the traces hold no signal below %.0f Hz outside the mute.", sampling.frequency()),
                    "Check the source wavelet, dso.mute-velocity and dso.mute-delay.");
        }
        return sampling.withGain(sampling.gain() * Math.sqrt(total(results, 1) / total(results, 2)));
    }
}
