package beamvel.core.marine;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.beam.Beam;
import beamvel.core.model.SplineModel;
import beamvel.core.tomo.ProblemPart;
import beamvel.core.tomo.WeightedBeam;
import beamvel.core.work.Team;
import java.util.List;

/**
 * The sea as a part of the model. Above the floor the velocity is fixed; every basis is cut off there, so the step across
 * the floor is sharp and free.
 *
 * @param velocity m/s
 */
public record Water(double velocity, SeaFloor floor) implements ProblemPart {
    @Override
    public SplineModel reshape(Scope scope, SplineModel model) {
        Grid background = model.background();
        double[] water = shares(background.along(), background.down());
        return model.over(
                reshapeStart(background),
                Team.tabulate(water.length, cell -> Math.min(model.freedom()[cell], 1 - water[cell])));
    }

    @Override
    public Grid reshapeStart(Grid logVelocity) {
        double[] water = shares(logVelocity.along(), logVelocity.down());
        double[] rock = logVelocity.values();
        double logWater = StrictMath.log(velocity);
        return logVelocity.with(Team.tabulate(rock.length, cell -> rock[cell] + water[cell] * (logWater - rock[cell])));
    }

    /** The share of each cell that is water. */
    private double[] shares(Axis along, Axis down) {
        double[] shares = new double[along.count() * down.count()];
        for (int i = 0; i < along.count(); i++) {
            double rows = down.indexOf(floor.depthAt(along.at(i))) + 0.5;
            for (int k = 0; k < Math.min(rows, down.count()); k++) {
                shares[i * down.count() + k] = Math.min(1, rows - k);
            }
        }
        return shares;
    }

    /**
     * Leaves out the floor's own reflection and what remains of its multiples. They say nothing of the rock, but a beam that
     * ends just below the floor would pull the rock there towards water.
     */
    @Override
    public List<WeightedBeam> select(int panel, List<WeightedBeam> beams) {
        return beams.stream().filter(beam -> !staysInWater(beam.beam())).toList();
    }

    private boolean staysInWater(Beam beam) {
        double trips = beam.zeroOffsetTime() * velocity / (2 * floor.depthAt(beam.midpoint()));
        return trips < 1.1
                || (trips < 4.5 && beam.rmsVelocity() < 1.02 * velocity && Math.abs(trips - Math.rint(trips)) < 0.15);
    }
}
