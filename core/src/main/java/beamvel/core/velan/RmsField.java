package beamvel.core.velan;

import beamvel.core.Axis;
import beamvel.core.Numbers;
import beamvel.core.model.VelocityModel;
import beamvel.core.model.VelocityProfile;
import java.util.List;

/** Picked RMS velocities along a line, and the model that Dix's formula makes of them. */
public final class RmsField {
    /** A function with less than this share of the usual support, as at the end of a line, yields to its neighbours. */
    private static final double LEAST_SUPPORT = 0.2;

    private static final int DEPTHS = 200;

    private final List<RmsFunction> functions;
    private final double[] positions;
    private final double[] indices;

    /** @param picks at least one, in order of position, all on the same layers */
    public RmsField(List<RmsFunction> picks) {
        double usual = Numbers.quantile(
                picks.stream().mapToDouble(RmsFunction::support).toArray(), 0.75);
        functions = picks.stream()
                .filter(pick -> pick.support() >= LEAST_SUPPORT * usual)
                .toList();
        positions = functions.stream().mapToDouble(RmsFunction::position).toArray();
        indices = Numbers.tabulate(positions.length, i -> i);
    }

    /** The function at any position, between its neighbours. */
    public RmsFunction at(double position) {
        double place = Numbers.interpolate(positions, indices, position);
        RmsFunction left = functions.get((int) place);
        RmsFunction right = functions.get((int) Math.ceil(place));
        double share = place - (int) place;
        return new RmsFunction(
                position,
                left.layerTime(),
                Numbers.plus(Numbers.times(1 - share, left.intervalVelocities()), share, right.intervalVelocities()),
                (1 - share) * left.support() + share * right.support());
    }

    public double[] rms(double position, Axis times) {
        VelocityProfile profile = at(position).profile();
        return Numbers.tabulate(times.count(), k -> profile.rmsAt(times.at(k)));
    }

    /** Interval velocity in depth under the given positions, by vertical stretch. */
    public VelocityModel dix(double[] columns) {
        double deepest = functions.stream()
                .mapToDouble(f -> f.profile().depthAt(f.layerTime() * f.intervalVelocities().length))
                .max()
                .orElseThrow();
        Axis depth = Axis.covering(0, deepest, Numbers.clamp(Numbers.roundDown(deepest / DEPTHS), 0.001, 25));
        return new VelocityModel(columns, depth, i -> {
            RmsFunction function = at(columns[i]);
            VelocityProfile profile = function.profile();
            return Numbers.tabulate(
                    depth.count(),
                    k -> Numbers.interpolate(
                            function.intervalVelocities(), profile.timeAt(depth.at(k)) / function.layerTime() - 0.5));
        });
    }
}
