package beamvel.core.ray;

import beamvel.core.Axis;
import beamvel.core.beam.Beam;
import beamvel.core.model.Surface;
import beamvel.core.work.Team;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The modelled offset of each beam. Its two rays leave y ∓ h with the slownesses p_s = (p_y − p_h)/2 and
 * p_r = (p_y + p_h)/2, and are followed down to the beam's τ. If they are then a gap g apart, the model puts this
 * beam at the half offset h − g/2. That is exact in a layered earth, and in any earth once the rays meet.
 */
public final class RayPairs {

    /** The modelled minus the observed half offset; NaN where the rays never reach the beam's τ. */
    public final double[] residuals;

    /** Where the beam reflects, and dz/dx of the reflector there. */
    public final double[] positions;

    public final double[] depths;
    public final double[] slopes;

    private final List<Beam> beams;
    private final Axis layers;
    private final Surface surface;
    private final boolean isotropic;

    /** Traces the beams and, if given a builder, adds a row of derivatives for each. */
    public RayPairs(Medium medium, List<Beam> beams, OffsetOperator.@Nullable Builder operator) {
        this.beams = beams;
        layers = medium.squaredSlowness().down();
        surface = medium.surface();
        isotropic = medium.anisotropy() == null;
        residuals = new double[beams.size()];
        positions = new double[beams.size()];
        depths = new double[beams.size()];
        slopes = new double[beams.size()];
        Bundles bundles = new Bundles(beams.size());
        Team.forEach(
                bundles.count(),
                bundle -> bundles.forEachFan(
                        bundle, new Tracer(medium, operator == null ? null : operator.newRows())::trace));
    }

    /** Traces one fan of pairs after another, on one thread. */
    private final class Tracer {
        private final RayFan fan;
        private final OffsetOperator.@Nullable Rows operator;
        private final double[] gaps = new double[Bundles.FAN];
        private final double[] shortfalls = new double[Bundles.FAN];
        private final boolean[] done = new boolean[Bundles.FAN];

        Tracer(Medium medium, OffsetOperator.@Nullable Rows operator) {
            fan = new RayFan(medium, 2 * Bundles.FAN);
            this.operator = operator;
        }

        void trace(int first) {
            int count = Math.min(Bundles.FAN, beams.size() - first);
            for (int pair = 0; pair < count; pair++) {
                Beam beam = beams.get(first + pair);
                launch(2 * pair, beam.midpoint() - beam.halfOffset(), (beam.offsetSlope() - beam.midpointSlope()) / 2);
                launch(
                        2 * pair + 1,
                        beam.midpoint() + beam.halfOffset(),
                        -(beam.offsetSlope() + beam.midpointSlope()) / 2);
                gaps[pair] = 2 * beam.halfOffset();
                shortfalls[pair] = beam.tau();
                done[pair] = false;
            }
            for (int row = 0, left = count; left > 0; row++) {
                for (int pair = 0; pair < count; pair++) {
                    if (!done[pair] && descend(first + pair, pair, row)) {
                        done[pair] = true;
                        left--;
                    }
                }
            }
        }

        /** Takes a pair through one layer, and tells whether it has ended. The last layer goes on for ever. */
        private boolean descend(int index, int pair, int row) {
            Beam beam = beams.get(index);
            int source = 2 * pair;
            int receiver = source + 1;
            fan.cross(source, row);
            fan.cross(receiver, row);
            double gap = fan.position(receiver) - fan.position(source);
            double shortfall = beam.time() - fan.time(source) - fan.time(receiver) - beam.offsetSlope() * gap / 2;
            if (shortfall > 0 && row < layers.count() - 1) {
                gaps[pair] = gap;
                shortfalls[pair] = shortfall;
                return false;
            }
            double gained = shortfalls[pair] - shortfall;
            if (!(gained > 0)) {
                residuals[index] = Double.NaN;
                return true;
            }
            double fraction = shortfalls[pair] / gained;
            residuals[index] = -0.5 * (gaps[pair] + fraction * (gap - gaps[pair]));
            locateReflector(index, pair, row, fraction);
            if (operator != null) {
                double gapPerTau = (gap - gaps[pair]) / gained;
                double byGap = -0.5 * (1 - gapPerTau * beam.offsetSlope() / 2);
                fan.adjoint(source, row, fraction, -byGap, gapPerTau / 2, operator);
                fan.adjoint(receiver, row, fraction, byGap, gapPerTau / 2, operator);
                operator.endRow(index);
            }
            return true;
        }

        private void locateReflector(int index, int pair, int row, double fraction) {
            double down = fan.tangent(2 * pair, row);
            double up = fan.tangent(2 * pair + 1, row);

            positions[index] =
                    (fan.position(2 * pair) + fan.position(2 * pair + 1) - (1 - fraction) * layers.step() * (down + up))
                            / 2;
            depths[index] = (row + fraction) * layers.step();
            if (isotropic) {
                double cosineDown = 1 / Math.sqrt(1 + down * down);
                double cosineUp = 1 / Math.sqrt(1 + up * up);
                slopes[index] = -(down * cosineDown + up * cosineUp) / (cosineDown + cosineUp);
            } else {
                // By Snell's law the reflector's normal is the sum of the slownesses, which here do not point along the
                // rays.
                slopes[index] = -(fan.slowness(2 * pair) + fan.slowness(2 * pair + 1))
                        / (fan.verticalSlowness(2 * pair, row) + fan.verticalSlowness(2 * pair + 1, row));
            }
        }

        private void launch(int ray, double position, double slowness) {
            fan.launch(ray, position, surface.depthAt(position), surface.horizontalSlowness(position, slowness));
        }
    }
}
