package beamvel.core.refraction;

import static beamvel.core.tuning.LandTuning.PICK_ERROR;
import static beamvel.core.tuning.LandTuning.REFRACTOR_LATERAL;
import static beamvel.core.tuning.LandTuning.REFRACTOR_LAYERS;
import static beamvel.core.tuning.LandTuning.STATION_DELAY;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.Station;
import beamvel.core.inverse.GaussNewton;
import beamvel.core.inverse.Posterior;
import beamvel.core.inverse.Smoothing;
import beamvel.core.model.Basis;
import beamvel.core.model.Block;
import beamvel.core.model.DirectBasis;
import beamvel.core.model.EarthModel;
import beamvel.core.model.EarthState;
import beamvel.core.model.SplineModel;
import beamvel.core.model.TensorBasis;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the first arrivals alone say of the near surface: the weathering, each station's own delay, and the velocity below.
 *
 * @param picks those that were fitted
 * @param residuals their times less the modelled ones
 */
public record RefractionStatics(
        Weathering weathering,
        double[] sourceDelays,
        double[] receiverDelays,
        Grid logVelocity,
        FirstBreaks picks,
        double[] residuals) {
    private static final int MOST_MEASURED = 20_000;

    private static final int ITERATIONS = 6;

    /** More picks than this for each station cost time and change nothing. */
    private static final int PICKS_PER_STATION = 24;

    /**
     * Inverts the picks, or gives nothing if too few are left beyond the weathering's own direct arrival.
     *
     * @param period of the first arrivals
     * @param upholeVelocity above the shots, or infinity
     */
    public static Optional<RefractionStatics> solve(
            LandLine land, FirstBreaks all, double period, double upholeVelocity) {
        ArrivalCurve curve = ArrivalCurve.through(all);
        double bedrock = curve.refractorVelocity();
        double velocity =
                Numbers.clamp(Math.min(upholeVelocity, nearestVelocity(land, all)), 0.15 * bedrock, 0.8 * bedrock);
        double perMetre =
                new Weathering(velocity, bedrock, Weathering.none(bedrock).delays()).delayPerMetre();
        double cover = perMetre
                * Numbers.median(
                        land.sources().stream().mapToDouble(Station::depth).toArray());
        double delay = Math.min(curve.intercept(), (curve.intercept() + cover) / 2);
        double crossover = Math.max(0, curve.intercept()) / (1 / velocity - 1 / bedrock);
        double farthest = 1.1 * land.longestOffset();
        FirstBreaks picks = all.where(pick -> pick.offset() > 2 * crossover && pick.offset() < farthest)
                .thinnedTo(PICKS_PER_STATION
                        * (land.sources().size() + land.receivers().size()));
        if (picks.count() < all.count() / 10.0
                && picks.count() < land.receivers().size()) {
            return Optional.empty();
        }
        EarthModel model = model(land, curve, delay, period);
        double[] coefficients = new double[model.size()];
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            // At first a pick's error is taken as large, so that the robust loss does not let go of good ones.
            double error = PICK_ERROR * period * Math.max(1, 8 >> iteration);
            Posterior posterior = new Posterior(
                    model, List.of(new FirstArrivalTerm(land, picks, perMetre, error), new Smoothing(model)));
            coefficients =
                    GaussNewton.iterate(posterior, true, coefficients).now().coefficients();
        }
        EarthState earth = model.at(coefficients);
        double[] times =
                new FirstArrivalTerm(land, picks, perMetre, 1).at(earth).times();
        return Optional.of(new RefractionStatics(
                new Weathering(velocity, bedrock, earth.field(FirstArrivalTerm.WEATHERING)),
                earth.field(FirstArrivalTerm.SOURCE_DELAYS).values(),
                earth.field(FirstArrivalTerm.RECEIVER_DELAYS).values(),
                earth.logVelocity(),
                picks,
                Numbers.plus(picks.times(), -1, times)));
    }

    /** The median size of the residuals, as a standard deviation. */
    public double misfit() {
        // Every segment asks in every iteration, so a long line gives a sample.
        int stride = 1 + residuals.length / MOST_MEASURED;
        return 1.48
                * Numbers.median(Numbers.tabulate(
                        (residuals.length + stride - 1) / stride, i -> Math.abs(residuals[i * stride])));
    }

    /** That of the straight rays to the nearest receivers. */
    private static double nearestVelocity(LandLine land, FirstBreaks picks) {
        double spacing = land.receiverSpacing();
        double[] velocities = picks.stream()
                .filter(pick -> pick.offset() < spacing && pick.time() > 0)
                .mapToDouble(pick -> Math.sqrt(Numbers.square(pick.offset())
                                + Numbers.square(
                                        land.sources().get(pick.source()).depth()))
                        / pick.time())
                .filter(velocity -> velocity > 0)
                .toArray();
        return velocities.length < 3
                ? 0.4 * ArrivalCurve.through(picks).refractorVelocity()
                : Numbers.median(velocities);
    }

    private static EarthModel model(LandLine land, ArrivalCurve curve, double delay, double period) {
        double offset = land.longestOffset();
        Axis along = land.cover(offset / 16);
        double relief = land.ground().datum()
                - Arrays.stream(land.ground().elevations()).min().orElseThrow();
        Axis down = Axis.covering(0, relief + ShortestPaths.DEPTH * offset, offset / 100);
        // Diving waves in v = v₀ + k z emerge at the offset x with the velocity v₀ √(1 + (k x / 2 v₀)²).
        double top = curve.refractorVelocity();
        double farthest = 0.5 * offset / Math.max(1e-9, curve.timeAt(offset) - curve.timeAt(offset / 2));
        double gradient =
                2 * top / (0.75 * offset) * Math.sqrt(Numbers.clamp(Numbers.square(farthest / top) - 1, 0.02, 3));
        Map<String, Basis> bases = new LinkedHashMap<>();
        bases.put("level", TensorBasis.layered(along, down, 4 * down.last(), REFRACTOR_LAYERS, Basis.GAUSSIAN));
        bases.put("layers", TensorBasis.layered(along, down, offset / 12, REFRACTOR_LAYERS / 4, Basis.GAUSSIAN));
        bases.put(
                "lateral", TensorBasis.splines(along, down, offset / 2, offset / 8, REFRACTOR_LATERAL, Basis.GAUSSIAN));
        Grid start = Grid.of(
                along,
                down,
                (x, z) -> StrictMath.log(
                        0.95 * top + gradient * Math.max(0, z - land.smoothed().depthAt(x))));
        return new EarthModel(List.of(
                new Block(EarthState.LOG_VELOCITY, new SplineModel(start, bases)),
                weatheringBlock(
                        land,
                        Grid.of(land.cover(land.receiverSpacing()), new Axis(1, 0, 1), (x, z) -> delay),
                        0.1 * period + 0.2 * Math.abs(delay)),
                directBlock(FirstArrivalTerm.SOURCE_DELAYS, land.sources().size(), STATION_DELAY * period),
                directBlock(FirstArrivalTerm.RECEIVER_DELAYS, land.receivers().size(), STATION_DELAY * period)));
    }

    /** Smooth over a few stations. What is left to each station alone is its own delay. */
    public static Block weatheringBlock(LandLine land, Grid start, double spread) {
        Map<String, Basis> bases = new LinkedHashMap<>();
        bases.put(
                "broad",
                TensorBasis.splines(start.along(), start.down(), land.longestOffset() / 2, 1, spread, Basis.GAUSSIAN));
        bases.put(
                "fine",
                TensorBasis.splines(
                        start.along(), start.down(), 6 * land.receiverSpacing(), 1, spread / 2, Basis.GAUSSIAN));
        return new Block(FirstArrivalTerm.WEATHERING, new SplineModel(start, bases));
    }

    /** A block of so many unknowns, each on its own. */
    public static Block directBlock(String name, int count, double spread) {
        return new Block(
                name,
                new SplineModel(
                        Grid.zeros(new Axis(count, 0, 1), new Axis(1, 0, 1)),
                        Map.of("values", new DirectBasis(Numbers.tabulate(count, i -> spread), Basis.GAUSSIAN))));
    }
}
