package beamvel.core.trust;

import static beamvel.core.tuning.TrustTuning.LARGEST_RESIDUAL;
import static beamvel.core.tuning.TrustTuning.LAST_SHARE;
import static beamvel.core.tuning.TrustTuning.NEARLY_EXPLAINED;

import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.model.Ground;
import beamvel.core.model.Surface;
import beamvel.core.model.VelocityModel;
import beamvel.core.model.VelocityProfile;
import beamvel.core.ray.Medium;
import beamvel.core.ray.RayPairs;
import beamvel.core.tomo.WeightedBeam;
import beamvel.core.tuning.AppraisalTuning;
import beamvel.core.tuning.TrustTuning;
import beamvel.core.work.Team;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The beams of one segment, traced in the final model and laid into the cells where they reflect. */
final class Reflections {
    /** Beams wider than this squared sine say more of anisotropy and ray bending than of stacking velocity. */
    private static final double NARROW = 0.25;

    private static final int TIME_BANDS = 3;

    private final Cells cells;
    private final List<WeightedBeam> beams;
    private final RayPairs rays;

    Reflections(Cells cells, Medium medium, List<WeightedBeam> beams) {
        this.cells = cells;
        this.beams = beams;
        rays = new RayPairs(medium, beams.stream().map(WeightedBeam::beam).toList(), null);
    }

    /** From 1 where a fair part of the explained reflections lie deeper, to 0 below them all. */
    Grid reached() {
        double[] below = cells.smoothed(laid(i -> agrees(i) ? weight(i) : 0), 4, 0);
        int rows = cells.down().count();
        for (int i = below.length - 2; i >= 0; i--) {
            below[i] += (i + 1) % rows == 0 ? 0 : below[i + 1];
        }
        return cells.each(i -> Math.min(1, below[i] / (LAST_SHARE * below[i - i % rows] + Double.MIN_NORMAL)));
    }

    /** The depth above which a share of the explained weight reflects; 0 if there is none. */
    double depthOf(double share) {
        int[] explained = IntStream.range(0, beams.size()).filter(this::agrees).toArray();
        return quantile(explained, i -> rays.depths[i], share);
    }

    Grid residualMoveout() {
        return localMean(i -> Math.min(LARGEST_RESIDUAL, Math.abs(percent(i))), 1);
    }

    Grid unexplained() {
        return localMean(i -> agrees(i) ? 0 : 1, 0.3);
    }

    /**
     * The slope of residual against squared sine, within each reflection. Velocity cannot take that up, and both η and a
     * wavelet that comes late give it the same sign.
     */
    Grid fastFarOffsets() {
        IntToDoubleFunction weight = i -> Math.abs(percent(i)) < NEARLY_EXPLAINED + precision(i)
                ? weight(i) / (1 + Numbers.square(precision(i)))
                : 0;
        Function<IntToDoubleFunction, double[]> sum =
                value -> cells.smoothed(laid(i -> weight.applyAsDouble(i) * value.applyAsDouble(i)), 4, 0.3);
        List<IntToDoubleFunction> moments = List.of(
                i -> 1,
                this::squaredSine,
                this::percent,
                i -> squaredSine(i) * percent(i),
                i -> Numbers.square(squaredSine(i)));
        List<double[]> sums = Team.each(moments.size(), i -> sum.apply(moments.get(i)));
        double[] total = sums.get(0);
        double[] angle = sums.get(1);
        double[] residual = sums.get(2);
        double[] product = sums.get(3);
        double[] square = sums.get(4);
        double[] covariance =
                cells.smoothed(cells.each(i -> product[i] - angle[i] * residual[i] / (total[i] + 1e-12)), 10, 5);
        double[] variance =
                cells.smoothed(cells.each(i -> square[i] - angle[i] * angle[i] / (total[i] + 1e-12)), 10, 5);
        double floor = 0.05 * mean(variance) + 1e-9;
        return cells.each(i -> Numbers.clamp(-covariance[i] / (variance[i] + floor), 0, TrustTuning.STEEPEST_TREND));
    }

    /**
     * The largest misfit that three beams in four share, in per cent and over thirds of the record, between the beams' stacking velocity and the
     * model's RMS velocity. Lateral change moves it both ways along a line. It keeps one sign only if velocity curves the
     * same way under the whole spread, which is how a short line trades curvature against its trend. Hills bend the moveout too, so under them this is 0.
     */
    double stackingMismatch(Medium medium) {
        double[] positions = Numbers.tabulate(cells.along().count(), cells.along()::at);
        // The beams' times count from the stations, which may lie below the ground.
        Surface surface = medium.surface();
        DoubleSummaryStatistics depths =
                Arrays.stream(positions).map(surface::depthAt).summaryStatistics();
        if (depths.getMax() - depths.getMin() > TrustTuning.LEVEL_RELIEF * cells.wavelength()) {
            return 0;
        }
        Ground stations = new Ground(
                0,
                positions,
                Arrays.stream(positions)
                        .map(x -> surface.ground().depthAt(x) - surface.depthAt(x))
                        .toArray());
        VelocityModel model = stations.flatten(medium.moveoutUnder(positions));
        List<VelocityProfile> profiles = Team.each(positions.length, model::profile);
        IntToDoubleFunction time = i -> beams.get(i).beam().zeroOffsetTime();
        IntToDoubleFunction misfit = i -> 100
                * StrictMath.log(beams.get(i).beam().rmsVelocity()
                        / profiles.get(cells.along().nearest(beams.get(i).beam().midpoint()))
                                .rmsAt(time.applyAsDouble(i)));
        int[] narrow = IntStream.range(0, beams.size())
                .filter(i -> agrees(i) && squaredSine(i) < NARROW)
                .toArray();
        List<Double> edges = Team.each(TIME_BANDS + 1, band -> quantile(narrow, time, (double) band / TIME_BANDS));
        return Collections.max(Team.each(TIME_BANDS, band -> {
            int[] within = Arrays.stream(narrow)
                    .filter(i ->
                            time.applyAsDouble(i) >= edges.get(band) && time.applyAsDouble(i) <= edges.get(band + 1))
                    .toArray();
            return Math.abs(Numbers.clamp(0, quantile(within, misfit, 0.25), quantile(within, misfit, 0.75)));
        }));
    }

    /** Of a value over some beams, by weight; 0 if there are none. */
    private double quantile(int[] chosen, IntToDoubleFunction value, double share) {
        double wanted = share * Arrays.stream(chosen).mapToDouble(this::weight).reduce(0, Double::sum);
        double[] values = Numbers.tabulate(chosen.length, i -> value.applyAsDouble(chosen[i]));
        Integer[] order = IntStream.range(0, chosen.length).boxed().toArray(Integer[]::new);
        Arrays.sort(order, (a, b) -> Double.compare(values[a], values[b]));
        double reached = 0;
        for (int i : order) {
            reached = values[i];
            wanted -= weight(chosen[i]);
            if (wanted <= 0) {
                break;
            }
        }
        return reached;
    }

    /** The weighted mean over the beams nearby, which becomes {@code unknown} where there are none. */
    private Grid localMean(IntToDoubleFunction value, double unknown) {
        double[] weights = cells.smoothed(laid(this::weight), 5, 2);
        double[] sums = cells.smoothed(laid(i -> weight(i) * value.applyAsDouble(i)), 5, 2);
        double faint = 0.02 * mean(weights) + Double.MIN_NORMAL;
        return cells.each(i -> (sums[i] + faint * unknown) / (weights[i] + faint));
    }

    private Grid laid(IntToDoubleFunction amount) {
        Grid grid = Grid.zeros(cells.along(), cells.down());
        for (int i = 0; i < beams.size(); i++) {
            if (!Double.isNaN(rays.residuals[i])) {
                grid.deposit(
                        Numbers.clamp(
                                rays.positions[i],
                                cells.along().origin(),
                                cells.along().at(cells.along().count() - 1.001)),
                        rays.depths[i],
                        amount.applyAsDouble(i));
            }
        }
        return grid;
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).reduce(0, Double::sum) / values.length;
    }

    private double weight(int beam) {
        return beams.get(beam).weight();
    }

    /** How much faster the model is than the beam. Half offset goes as the square of velocity. */
    private double percent(int beam) {
        return 50 * rays.residuals[beam] / Math.max(beams.get(beam).beam().halfOffset(), 1e-6);
    }

    private double precision(int beam) {
        return 50
                * beams.get(beam).precision()
                / Math.max(beams.get(beam).beam().halfOffset(), 1e-6);
    }

    private double squaredSine(int beam) {
        return 1 - beams.get(beam).beam().tau() / beams.get(beam).beam().time();
    }

    private boolean agrees(int beam) {
        return Math.abs(percent(beam)) < 50 * AppraisalTuning.AGREEING_OFFSET_SHARE + precision(beam);
    }
}
