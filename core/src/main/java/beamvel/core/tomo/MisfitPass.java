package beamvel.core.tomo;

import beamvel.core.Numbers;
import beamvel.core.ray.RunGrid;
import beamvel.core.work.Pass;

/**
 * The energy that the beams lack along the modelled curves.
 *
 * @param change if not empty, the offsets are moved by G times this, without tracing again
 */
public record MisfitPass(TrialModel trial, RunGrid change)
        implements Pass<BeamGroup, MisfitPass.Misfit, MisfitPass.Misfit> {
    /** A share or the total. */
    public record Misfit(double value) {}

    @Override
    public MisfitPass forUnit(int unit) {
        return new MisfitPass(trial.forUnit(unit), trial.cut(change, unit));
    }

    @Override
    public Misfit compute(BeamGroup block) {
        if (change.isEmpty()) {
            return new Misfit(block.misfit(block.residuals(trial), trial.lobes()));
        }
        double[] residuals = block.withRays(
                trial,
                linear -> Numbers.plus(
                        linear.rays().residuals, 1, linear.operator().apply(change)));
        return new Misfit(block.misfit(residuals, trial.lobes()));
    }

    @Override
    public Sum<Misfit, Misfit> newSum() {
        return Pass.collecting(
                shares -> new Misfit(shares.stream().mapToDouble(Misfit::value).reduce(0, Double::sum)));
    }
}
