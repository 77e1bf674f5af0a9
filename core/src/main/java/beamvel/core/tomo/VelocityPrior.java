package beamvel.core.tomo;

import static beamvel.core.tuning.PriorTuning.BLOCKY_FROM;
import static beamvel.core.tuning.PriorTuning.BLOCKY_RISE;
import static beamvel.core.tuning.PriorTuning.BLOCKY_TO;
import static beamvel.core.tuning.PriorTuning.HEAVY_TAIL;
import static beamvel.core.tuning.PriorTuning.LAYER_SPREAD;
import static beamvel.core.tuning.PriorTuning.LEAST_RISE;
import static beamvel.core.tuning.PriorTuning.LOCAL_KNOTS_ACROSS;
import static beamvel.core.tuning.PriorTuning.LOCAL_KNOTS_DOWN;
import static beamvel.core.tuning.PriorTuning.LOCAL_SPREAD;
import static beamvel.core.tuning.PriorTuning.REGIONAL_SPREAD;
import static beamvel.core.tuning.PriorTuning.ROUGHEST;
import static beamvel.core.tuning.PriorTuning.SMOOTH_RISE;
import static beamvel.core.tuning.PriorTuning.SURFACE_SPREAD;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.model.Basis;
import beamvel.core.model.Coefficients;
import beamvel.core.model.EarthState;
import beamvel.core.model.HorizonBasis;
import beamvel.core.model.SplineModel;
import beamvel.core.model.Structure;
import beamvel.core.model.TensorBasis;
import beamvel.core.model.Trend;
import beamvel.core.work.Team;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.ejml.data.DMatrixRMaj;

/** The model of one segment: its background, and its bases with their priors, coarse to fine. Spreads are in log velocity. */
final class VelocityPrior {

    private final BeamTomography method;
    private final Axis along;
    private final Axis down;
    private final Background background;

    VelocityPrior(BeamTomography method, Axis along, Background background) {
        this.method = method;
        this.along = along;
        this.background = background;
        down = method.down();
    }

    /** The spread of the local scales in an earth that varies everywhere. One lens among quiet beds leaves it near zero. */
    static double roughness(SegmentState state) {
        // The coarsest local scale is the best resolved. About half of it lies outside the rays, hence the high
        // quantile.
        return state.coefficientsOf(EarthState.LOG_VELOCITY + "/local-1")
                .map(local -> Math.min(
                        ROUGHEST,
                        1.6
                                * Numbers.quantile(
                                        Arrays.stream(local).map(Math::abs).toArray(), 0.9)))
                .orElse(0.0);
    }

    SplineModel model(Phase phase, Structure structure, double roughness) {
        double blocky = phase.measuresContrast() ? Numbers.ramp(structure.contrast(), BLOCKY_FROM, BLOCKY_TO) : 0;
        double[] trendSpreads = {SURFACE_SPREAD, SMOOTH_RISE * StrictMath.pow(BLOCKY_RISE / SMOOTH_RISE, blocky)};
        Map<String, Basis> bases = new LinkedHashMap<>();
        if (!method.known().holdTrend()) {
            bases.put(
                    "trend",
                    TensorBasis.layered(
                            along,
                            new DMatrixRMaj(new double[][] {Numbers.tabulate(down.count(), k -> 1), riseShape()}),
                            trendSpreads,
                            Basis.GAUSSIAN));
            if (phase.freedom() != Phase.Freedom.TREND) {
                bases.put("layers", TensorBasis.layered(along, down, down.last() / 5, LAYER_SPREAD, Basis.GAUSSIAN));
            }
            if (phase.freedom() != Phase.Freedom.TREND && !method.layered()) {
                bases.put(
                        "regional",
                        TensorBasis.splines(
                                along,
                                down,
                                Math.max(3 * method.line().farHalfOffset(), 32 * along.step()),
                                down.last() / 1.5,
                                REGIONAL_SPREAD,
                                HEAVY_TAIL));
            }
            if (phase.freedom() == Phase.Freedom.ALL) {
                bases.put("horizons", new HorizonBasis(structure, along, down, blocky));
            }
        }
        if (phase.freedom() == Phase.Freedom.ALL && !method.layered()) {
            double spread = Math.max(LOCAL_SPREAD * phase.looseness(), roughness);
            for (int i = 0; i < LOCAL_KNOTS_ACROSS.size(); i++) {
                bases.put(
                        "local-" + (i + 1),
                        TensorBasis.splines(
                                along,
                                down,
                                LOCAL_KNOTS_ACROSS.get(i) * along.step(),
                                LOCAL_KNOTS_DOWN.get(i) * along.step(),
                                spread,
                                HEAVY_TAIL));
            }
        }
        // A held trend leaves a layered model its steps, which are its only local departures.
        if (bases.isEmpty()) {
            bases.put("horizons", new HorizonBasis(structure, along, down, blocky));
        }
        return new SplineModel(
                flooded(base()),
                Team.tabulate(along.count() * down.count(), cell -> 1 - waterShare(cell % down.count())),
                bases);
    }

    /** The model of iteration 0. */
    Grid start() {
        Trend trend = Objects.requireNonNullElse(method.known().startTrend(), background.trend());
        return constrained(method.known().startModel() != null ? base() : layered(z -> StrictMath.log(trend.at(z))));
    }

    /** The coefficients nearest to the start plus {@code shift}. A start v0 + k z only sets these, so that it leaves no mark on the prior. */
    List<Coefficients> startCoefficients(double shift) {
        PriorInformation known = method.known();
        if (known.holdTrend()) {
            return List.of();
        }
        Trend start = Objects.requireNonNullElse(known.startTrend(), background.trend());
        double[] trend = known.startModel() != null
                ? new double[2]
                : new double[] {
                    StrictMath.log(start.surface() / background.trend().surface()),
                    StrictMath.log(start.at(background.reach()) / start.surface())
                };
        trend[0] += shift;
        return List.of(new Coefficients(EarthState.LOG_VELOCITY + "/trend", trend));
    }

    private Grid base() {
        PriorInformation known = method.known();
        Grid model = known.startModel();
        if (model != null) {
            return Grid.of(along, down, model::sample);
        }
        Trend held = known.holdTrend() ? Objects.requireNonNullElse(known.startTrend(), background.trend()) : null;
        return layered(z -> held != null
                ? StrictMath.log(held.at(z))
                : StrictMath.log(background.trend().at(z)) - background.riseTo(z));
    }

    /** From 0 at the surface to 1 at the deepest reflections, in the shape of the scanned trend. */
    private double[] riseShape() {
        double rise = background.riseTo(background.reach());
        return Numbers.tabulate(
                down.count(),
                k -> rise > LEAST_RISE
                        ? background.riseTo(down.at(k)) / rise
                        : Math.min(1, down.at(k) / background.reach()));
    }

    private Grid layered(DoubleUnaryOperator logVelocity) {
        double[] profile = Numbers.tabulate(down.count(), k -> logVelocity.applyAsDouble(down.at(k)));
        return new Grid(along, down, Numbers.concatenate(Collections.nCopies(along.count(), profile)));
    }

    /** A start with what is known put in. */
    Grid constrained(Grid start) {
        Grid model = flooded(start);
        for (ProblemPart part : method.parts()) {
            model = part.reshapeStart(model);
        }
        return model;
    }

    private Grid flooded(Grid model) {
        if (method.known().waterDepth() == 0) {
            return model;
        }
        double water = StrictMath.log(method.known().waterVelocity());
        return model.with(Team.tabulate(
                model.values().length,
                i -> model.values()[i] + waterShare(i % down.count()) * (water - model.values()[i])));
    }

    private double waterShare(int row) {
        return Numbers.clamp(method.known().waterDepth() / down.step() - row, 0, 1);
    }
}
