package beamvel.core.tomo;

import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.ray.RayPairs;
import beamvel.core.work.Pass;
import java.util.Arrays;

/** Makes the {@link Image} of a model. */
public record ImagePass(Trial trial) implements Pass<BeamBlock, Image, Image> {
    /** Half offset goes as the square of velocity, so this is 3 % in velocity. */
    private static final double AGREEMENT = 0.06;

    @Override
    public ImagePass forUnit(int unit) {
        return new ImagePass(trial.forUnit(unit));
    }

    @Override
    public Image compute(BeamBlock block) {
        return block.withRays(trial.logVelocity(), linear -> image(block, linear));
    }

    private Image image(BeamBlock block, BeamBlock.Linearisation linear) {
        RayPairs rays = linear.rays();
        Grid reflectivity = trial.zeros();
        Grid slopes = trial.zeros();
        double[] residuals = new double[Image.RATIOS.count()];
        double agreement = 0;
        for (int i = 0; i < block.weights.length; i++) {
            double residual = Math.abs(rays.residuals[i]);
            if (Double.isNaN(residual)) {
                continue;
            }
            double weight =
                    block.weights[i] * Numbers.square(Focus.energy(residual, block.deviation(i, trial.focus())));
            reflectivity.deposit(rays.positions[i], rays.depths[i], weight);
            slopes.deposit(rays.positions[i], rays.depths[i], weight * rays.slopes[i]);
            residuals[Image.RATIOS.nearest(StrictMath.log(residual / block.precisions[i]))] += block.weights[i];
            agreement +=
                    residual < AGREEMENT * block.beams.get(i).halfOffset() + block.precisions[i] ? block.weights[i] : 0;
        }
        double[] information = linear.operator()
                .squaredColumns(block.quadratic(rays, trial.focus(), Optimisation.Curvature.BEAM)
                        .weights());
        return new Image(
                reflectivity,
                slopes,
                reflectivity.with(information),
                residuals,
                Arrays.stream(block.weights).sum(),
                agreement);
    }

    @Override
    public Sum<Image, Image> newSum() {
        return new Sum<>() {
            private Image sum =
                    new Image(trial.zeros(), trial.zeros(), trial.zeros(), new double[Image.RATIOS.count()], 0, 0);

            @Override
            public void add(Image share) {
                sum.reflectivity().add(share.reflectivity());
                sum.weightedSlopes().add(share.weightedSlopes());
                sum.information().add(share.information());
                sum = new Image(
                        sum.reflectivity(),
                        sum.weightedSlopes(),
                        sum.information(),
                        Numbers.plus(sum.residuals(), 1, share.residuals()),
                        sum.weight() + share.weight(),
                        sum.agreeing() + share.agreeing());
            }

            @Override
            public Image total() {
                return sum;
            }
        };
    }
}
