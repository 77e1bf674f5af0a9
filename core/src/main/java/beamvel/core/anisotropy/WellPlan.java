package beamvel.core.anisotropy;

import static beamvel.core.tuning.AnisotropyTuning.DELTA_LATERAL;
import static beamvel.core.tuning.AnisotropyTuning.DELTA_PER_ETA;
import static beamvel.core.tuning.AnisotropyTuning.DELTA_STEP;
import static beamvel.core.tuning.AnisotropyTuning.TIE_SMOOTHING;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.inverse.GaussNewton;
import beamvel.core.inverse.Posterior;
import beamvel.core.inverse.Smoothing;
import beamvel.core.model.Basis;
import beamvel.core.model.Block;
import beamvel.core.model.EarthModel;
import beamvel.core.model.EarthState;
import beamvel.core.model.SplineModel;
import beamvel.core.model.Structure;
import beamvel.core.model.TensorBasis;
import beamvel.core.ray.Medium;
import beamvel.core.ray.Thomsen;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.tomo.ProblemPart;
import beamvel.core.tomo.SegmentState;
import beamvel.core.tomo.TomographyState;
import beamvel.core.work.History;
import beamvel.core.work.Stage;
import beamvel.core.work.StagePlan;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Inverts the last tomography's beams again together with wells. δ changes no moveout but moves every reflector, which
 * Gauss-Newton would follow only slowly. So in an anisotropic model δ is first found for the whole line with the moveout held, and the
 * tomography starts from that.
 *
 * @param wells with depths from the ground
 *
 */
public record WellPlan(List<Well> wells) implements StagePlan {
    private static final int ITERATIONS = 6;

    @Override
    public Optional<Stage<?>> open(History history) {
        History.Ended before = history.latest(BeamTomography.class).orElseThrow();
        BeamTomography method = (BeamTomography) before.stage();
        TomographyState state = before.state(TomographyState.class);
        List<Well> tied = WellCheck.of(wells, method, state).stream()
                .filter(check -> !check.isContradicted())
                .flatMap(check -> check.well().above(method.down().last()).stream())
                .toList();
        if (tied.isEmpty()) {
            return Optional.empty();
        }
        List<ProblemPart> parts = method.parts().stream()
                .map(part -> part instanceof VtiBlocks blocks
                        ? new VtiBlocks(blocks.cap(), blocks.test(), blocks.cause(), delta(method, state, blocks, tied))
                        : part)
                .toList();
        return Optional.of(method.with(method.phases(), parts).plus(new WellTies(tied)));
    }

    /** The δ along the beds that ties the wells, at its true depths. */
    private static Grid delta(BeamTomography method, TomographyState state, VtiBlocks blocks, List<Well> wells) {
        Axis along = method.along();
        Axis down = method.down();
        Map<String, Basis> bases = new LinkedHashMap<>();
        bases.put("beds", blocks.beds(method, along, beds(method, state), DELTA_STEP));
        DoubleSummaryStatistics places =
                wells.stream().mapToDouble(Well::position).summaryStatistics();
        double apart = (places.getMax() - places.getMin()) / Math.max(1, wells.size() - 1);
        if (!method.layered() && apart > method.wavelength()) {
            double knots = Math.max(apart, 2 * method.line().farHalfOffset());
            bases.put(
                    "regional",
                    TensorBasis.splines(along, down, knots, down.last() / 2, DELTA_LATERAL, Basis.GAUSSIAN));
        }
        Grid expected = EarthState.find(state.fields(), Thomsen.ETA)
                .map(eta -> eta.map(value -> DELTA_PER_ETA * Math.max(0, value)))
                .orElseGet(() -> Grid.zeros(along, down));
        // Thin beds are misplaced until δ is known, and would only give the search false minima.
        Medium smooth = Medium.of(blocks.cap().smoothedBelow(state.logVelocity(), TIE_SMOOTHING * method.wavelength()));
        EarthModel model = new EarthModel(List.of(new Block(
                Thomsen.DELTA,
                new SplineModel(expected, blocks.freedom(method, along).values(), bases))));
        double reach = WellCheck.reachOf(method, state);
        List<Well> seen =
                wells.stream().flatMap(well -> well.above(reach).stream()).toList();
        Posterior posterior =
                new Posterior(model, List.of(StretchTerm.of(smooth, seen, method.wavelength()), new Smoothing(model)));
        double[] coefficients = new double[model.size()];
        for (int i = 0; i < ITERATIONS && !seen.isEmpty(); i++) {
            coefficients =
                    GaussNewton.iterate(posterior, false, coefficients).now().coefficients();
        }
        return atTrueDepths(model.at(coefficients).field(Thomsen.DELTA));
    }

    /** The beds of the whole line, with the slopes of the segment whose middle is nearest. */
    private static Structure beds(BeamTomography method, TomographyState state) {
        List<Grid> parts = state.segments().stream()
                .map(SegmentState::setting)
                .filter(Objects::nonNull)
                .map(setting -> setting.structure().slopes())
                .toList();
        Grid slopes = Grid.of(
                method.along(),
                method.down(),
                (x, z) -> parts.stream()
                        .min(Comparator.comparingDouble(
                                part -> Math.abs(part.along().at(part.along().count() / 2.0) - x)))
                        .map(part -> part.sample(x, z))
                        .orElse(0.0));
        return new Structure(slopes, new double[method.down().count()], 0);
    }

    private static Grid atTrueDepths(Grid delta) {
        Axis down = delta.down();
        return delta.with(Numbers.concatenate(IntStream.range(0, delta.along().count())
                .mapToObj(delta::column)
                .map(column -> {
                    double[] depths = Medium.stretchedCentres(
                            Arrays.stream(column)
                                    .map(value -> 1 / Thomsen.stretch(value))
                                    .toArray(),
                            down.step());
                    return Numbers.tabulate(down.count(), k -> Numbers.interpolate(depths, column, down.at(k)));
                })
                .toList()));
    }
}
