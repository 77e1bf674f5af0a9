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

    /** In depths. Rays spread about this far, so picks that change faster along the line show artefacts. */
    private static final double SMOOTHING_REACH = 1;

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

    /** Interval velocity in depth under the given positions, by vertical stretch, after smoothing along the line. */
    public VelocityModel dix(double[] columns) {
        return new RmsField(functions.stream().map(this::smoothed).toList()).stretched(columns);
    }

    private RmsFunction smoothed(RmsFunction centre) {
        VelocityProfile profile = centre.profile();
        double[] velocities = Numbers.tabulate(centre.intervalVelocities().length, layer -> {
            double reach = SMOOTHING_REACH * profile.depthAt((layer + 1) * centre.layerTime());
            double sum = 0;
            double total = 0;
            for (RmsFunction other : functions) {
                double weight = Numbers.ramp(Math.abs(other.position() - centre.position()), reach, 0);
                sum += weight * other.intervalVelocities()[layer];
                total += weight;
            }
            return sum / total;
        });
        return new RmsFunction(centre.position(), centre.layerTime(), velocities, centre.support());
    }

    private VelocityModel stretched(double[] columns) {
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
