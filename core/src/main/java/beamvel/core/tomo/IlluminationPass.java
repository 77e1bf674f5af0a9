package beamvel.core.tomo;

import static beamvel.core.tuning.AppraisalTuning.AGREEING_OFFSET_SHARE;

import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.ray.RayPairs;
import beamvel.core.work.Pass;
import java.util.Arrays;

/** Makes the {@link Illumination} of a model. */
public record IlluminationPass(TrialModel trial) implements Pass<BeamGroup, Illumination, Illumination> {
    @Override
    public IlluminationPass forUnit(int unit) {
        return new IlluminationPass(trial.forUnit(unit));
    }

    @Override
    public Illumination compute(BeamGroup block) {
        return block.withRays(trial, linear -> image(block, linear));
    }

    private Illumination image(BeamGroup block, BeamGroup.Linearisation linear) {
        RayPairs rays = linear.rays();
        Grid reflectivity = trial.zeros();
        Grid slopes = trial.zeros();
        double[] residuals = new double[Illumination.RATIOS.count()];
        double agreement = 0;
        for (int i = 0; i < block.weights.length; i++) {
            double residual = Math.abs(rays.residuals[i]);
            if (Double.isNaN(residual)) {
                continue;
            }
            double weight =
                    block.weights[i] * Numbers.square(LobeLoss.energy(residual, block.deviation(i, trial.lobes())));
            reflectivity.deposit(rays.positions[i], rays.depths[i], weight);
            slopes.deposit(rays.positions[i], rays.depths[i], weight * rays.slopes[i]);
            residuals[Illumination.RATIOS.nearest(StrictMath.log(residual / block.precisions[i]))] += block.weights[i];
            agreement += residual < AGREEING_OFFSET_SHARE * block.beams.get(i).halfOffset() + block.precisions[i]
                    ? block.weights[i]
                    : 0;
        }
        double[] information = linear.operator()
                .squaredColumns(block.quadratic(rays, trial.lobes(), Optimisation.Curvature.BEAM)
                        .weights());
        return new Illumination(
                reflectivity,
                slopes,
                trial.block(0, information),
                residuals,
                Arrays.stream(block.weights).sum(),
                agreement);
    }

    @Override
    public Sum<Illumination, Illumination> newSum() {
        return new Sum<>() {
            private Illumination sum = new Illumination(
                    trial.zeros(), trial.zeros(), trial.zeros(), new double[Illumination.RATIOS.count()], 0, 0);

            @Override
            public void add(Illumination share) {
                sum.reflectivity().add(share.reflectivity());
                sum.weightedSlopes().add(share.weightedSlopes());
                sum.information().add(share.information());
                sum = new Illumination(
                        sum.reflectivity(),
                        sum.weightedSlopes(),
                        sum.information(),
                        Numbers.plus(sum.residuals(), 1, share.residuals()),
                        sum.weight() + share.weight(),
                        sum.agreeing() + share.agreeing());
            }

            @Override
            public Illumination total() {
                return sum;
            }
        };
    }
}
