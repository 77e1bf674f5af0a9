package beamvel.app.beam;

import beamvel.app.job.RunView;
import beamvel.app.report.Figure;
import beamvel.app.report.Ink;
import beamvel.app.report.Page;
import beamvel.app.report.Raster;
import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.beam.Beam;
import beamvel.core.beam.BeamPanel;
import beamvel.core.beam.BeamSlices;
import beamvel.core.beam.BeamStacking;
import beamvel.core.ray.Medium;
import beamvel.core.ray.RayFan;
import beamvel.core.ray.RayPairs;
import beamvel.core.tomo.BeamChoice;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.tomo.WeightedBeam;
import beamvel.core.work.Batched;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The pictures of beam-stack tomography: beam panels with the modelled curves, and rays. */
final class BeamIllustrations {
    /** The slices are taken at these quantiles of the beams' p_h. */
    private static final double[] SLICES = {0.2, 0.45, 0.7};

    private static final int CURVE_POINTS = 32;
    private static final int RAY_PAIRS = 36;
    private static final int RAY_PANELS = 36;
    private static final int DIP_TIMES = 64;

    /** Weaker beams are left out of the picture of rays. */
    private static final double STRONG = 0.4;

    /** A beam is explained if the model puts it within this share of its lobe's width. */
    private static final double EXPLAINED = 0.3;

    private BeamIllustrations() {}

    /** The beams' own dips, averaged over their neighbourhood. Flat where there are no beams. */
    static DoubleBinaryOperator dips(RunView<BeamTomography> run) {
        BeamStacking stacking = run.method().beams();
        Line line = stacking.line();
        double first = line.positions()[0];
        double step = Math.max(run.method().wavelength(), line.length() / stacking.panelCount());
        Grid weights = Grid.zeros(
                Axis.covering(first, first + line.length(), step),
                new Axis(DIP_TIMES + 1, 0, line.time().last() / DIP_TIMES));
        Grid moments = Grid.zeros(weights.along(), weights.down());
        Batched<List<Beam>> panels = new Batched<>(stacking.panelCount(), panel -> beams(run, panel));
        for (int panel = 0; panel < stacking.panelCount(); panel++) {
            for (Beam beam : panels.apply(panel)) {
                double t0 = beam.zeroOffsetTime();
                double weight = Numbers.square(beam.strength() * beam.semblance());
                weights.deposit(beam.midpoint(), t0, weight);
                moments.deposit(beam.midpoint(), t0, weight * beam.midpointSlope() * beam.time() / t0);
            }
        }
        double[] total = weights.smoothed(step, 1.5 * weights.down().step()).values();
        double[] moment = moments.smoothed(step, 1.5 * weights.down().step()).values();
        double floor = 1e-3 * Numbers.maxAbs(total) + Double.MIN_NORMAL;
        return weights.with(Numbers.tabulate(total.length, i -> moment[i] / (total[i] + floor)))::sample;
    }

    static void illustrate(RunView<BeamTomography> run, Page page, Supplier<DoubleBinaryOperator> dips) {
        BeamStacking stacking = run.method().beams();
        Medium start = BeamJob.medium(run, 0);
        Medium last = BeamJob.medium(run, run.lastIteration());
        int shown = Math.min(RAY_PANELS, stacking.panelCount());
        List<Beam> strong = new ArrayList<>();
        for (int i = 0; i < shown; i++) {
            for (Beam beam : beams(run, (int) ((i + 0.5) * stacking.panelCount() / shown))) {
                if (beam.strength() > STRONG) {
                    strong.add(beam);
                }
            }
        }
        if (strong.isEmpty()) {
            page.chapter("Rays").text("The store holds no beams to draw.");
            return;
        }
        double[] slopes = strong.stream().mapToDouble(Beam::offsetSlope).toArray();
        double[] chosen = Numbers.tabulate(SLICES.length, i -> Numbers.quantile(slopes, SLICES[i]));

        page.chapter(Page.MIDPOINT)
                .text("The beam stack at three slopes of time against offset. Each patch is a reflection arriving with"
                        + " that slope, and each curve is where a model puts such arrivals. The final curve should run"
                        + " through the patches; those well to its left are multiples.")
                .atMidpoints(index -> {
                    BeamSlices slices = new BeamSlices(stacking, run.survey(), index);
                    List<Figure> figures = new ArrayList<>();
                    for (double slope : chosen) {
                        Arrivals arrivals = new Arrivals(stacking.line(), index, slope, dips.get());
                        double[][] before = arrivals.in(start);
                        double[][] after = arrivals.in(last);
                        figures.add(
                                Figure.panel(Text.format("Beams at %.3f s/km", 500 * slope), "Offset (m)", "Time (s)")
                                        .over(Raster.energy(slices.at(slope), ""))
                                        .dashed("start", before[0], before[1], Ink.ORANGE)
                                        .line("final", after[0], after[1], Ink.RED));
                    }
                    return figures;
                });
        page.chapter("Rays")
                .text("Dots are where the strong beams that the final model explains reflect, and a few of their rays"
                        + " are drawn. Velocity is measured along rays: under the deepest dots it is only continued.")
                .row(rays(last, strong, stacking.line()));
    }

    private static List<Beam> beams(RunView<BeamTomography> run, int panel) {
        if (run.method().choice() instanceof BeamChoice.GivenPicks) {
            return run.method().beamsOf(panel, BeamPanel.of(0, List.of())).stream()
                    .map(WeightedBeam::beam)
                    .toList();
        }
        return run.own()
                .filter(stage -> stage.hasPanel(panel))
                .map(stage -> stage.panel(panel, BeamPanel.class).beams())
                .orElse(List.of());
    }

    /** The arrivals with one p_h at one midpoint. */
    private record Arrivals(Line line, int index, double slope, DoubleBinaryOperator dips) {
        /** The full offsets and the times that a medium gives them. */
        double[][] in(Medium medium) {
            double y = line.positions()[index];
            double[] taus =
                    Numbers.tabulate(CURVE_POINTS, i -> (i + 0.5) * line.time().last() / CURVE_POINTS);
            double[] halfOffsets = new double[CURVE_POINTS];
            // Rays start at the offset sought, so where the model changes along the line it takes a second round.
            for (int round = 0; round < 2; round++) {
                List<Beam> trials = new ArrayList<>();
                for (int i = 0; i < CURVE_POINTS; i++) {
                    double h = Double.isNaN(halfOffsets[i]) ? 0 : Math.min(halfOffsets[i], 2 * line.farthest()[index]);
                    double t = taus[i] + slope * Math.max(0, h);
                    double t0 = Math.sqrt(t * taus[i]);
                    trials.add(new Beam(y, Math.max(0, h), t, dips.applyAsDouble(y, t0) * t0 / t, slope, 1, 1, 1, 1));
                }
                double[] residuals = new RayPairs(medium, trials, null).residuals;
                Arrays.setAll(halfOffsets, i -> trials.get(i).halfOffset() + residuals[i]);
            }
            return new double[][] {Numbers.times(2, halfOffsets), Numbers.plus(taus, slope, halfOffsets)};
        }
    }

    private static Figure rays(Medium medium, List<Beam> beams, Line line) {
        RayPairs pairs = new RayPairs(medium, beams, null);
        int[] explained = IntStream.range(0, beams.size())
                .filter(i ->
                        Math.abs(pairs.residuals[i]) < EXPLAINED * beams.get(i).width())
                .toArray();
        DoubleStream.Builder xs = DoubleStream.builder();
        DoubleStream.Builder zs = DoubleStream.builder();
        Axis layers = medium.squaredSlowness().down();
        RayFan fan = new RayFan(medium, 1);
        int drawn = Math.min(RAY_PAIRS, explained.length);
        for (int k = 0; k < drawn; k++) {
            int i = explained[(int) ((k + 0.5) * explained.length / drawn)];
            Beam beam = beams.get(i);
            for (int side = -1; side <= 1; side += 2) {
                fan.launch(
                        0,
                        beam.midpoint() + side * beam.halfOffset(),
                        -(beam.midpointSlope() + side * beam.offsetSlope()) / 2);
                for (int row = 0; row < layers.count() && row * layers.step() < pairs.depths[i]; row++) {
                    xs.add(fan.position(0));
                    zs.add(row * layers.step());
                    fan.cross(0, row);
                }
                xs.add(pairs.positions[i]).add(Double.NaN);
                zs.add(pairs.depths[i]).add(Double.NaN);
            }
        }
        // Rays leave the surface beyond the outermost midpoints.
        double margin = line.farHalfOffset();
        double[] positions =
                Figure.values(new Axis(200, line.positions()[0] - margin, (line.length() + 2 * margin) / 199));
        Grid velocity = Raster.columns(positions, layers, i -> medium.velocitiesAt(positions[i]));
        return Figure.section("Rays in the final model", "Depth (m)", Raster.of(velocity, "Velocity (m/s)"))
                .thin("rays", xs.build().toArray(), zs.build().toArray(), Ink.WHITE)
                .dots(
                        "reflection points",
                        Numbers.tabulate(explained.length, k -> pairs.positions[explained[k]]),
                        Numbers.tabulate(explained.length, k -> pairs.depths[explained[k]]),
                        Ink.RED);
    }
}
