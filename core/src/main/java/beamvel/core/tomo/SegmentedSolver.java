package beamvel.core.tomo;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.beam.BeamPanel;
import beamvel.core.beam.BeamStacking;
import beamvel.core.work.Plan;
import beamvel.core.work.Solver;
import beamvel.core.work.Step;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Inverts a long line as overlapping segments, and blends their models. Each finds its own trend and its own beds, and
 * an iteration is a single pass, so almost nothing is left to one thread or sent between machines.
 */
final class SegmentedSolver implements Solver<BeamPanel, SegmentPass.Unit, TomographyState> {
    private final BeamTomography method;
    private final List<Segment> segments;

    SegmentedSolver(BeamTomography method, List<Segment> segments) {
        this.method = method;
        this.segments = segments;
    }

    @Override
    public Class<TomographyState> stateType() {
        return TomographyState.class;
    }

    @Override
    public int unitCount() {
        return segments.size();
    }

    @Override
    public int[] panelsOf(int unit) {
        return segments.get(unit).panels();
    }

    @Override
    public SegmentPass.Unit open(int unit, List<BeamPanel> panels) {
        Segment segment = segments.get(unit);
        return new SegmentPass.Unit(
                new SegmentInversion(method, segment),
                Arrays.stream(segment.blocks())
                        .map(block -> method.block(
                                block[0],
                                panels.subList(
                                        block[0] - segment.firstPanel(),
                                        block[0] - segment.firstPanel() + block.length)))
                        .toList());
    }

    @Override
    public long bytesOf(SegmentPass.Unit unit) {
        return unit.blocks.stream()
                .mapToLong(block -> block.bytes(method.down().count()))
                .sum();
    }

    @Override
    public Plan<Step<TomographyState>> begin() {
        return Plan.ask(new SegmentPass(List.of())).map(results -> step(results.segments(), false));
    }

    @Override
    public Plan<Step<TomographyState>> advance(TomographyState state) {
        return Plan.ask(new SegmentPass(state.segments())).map(results -> step(results.segments(), true));
    }

    private Step<TomographyState> step(List<SegmentPass.Result> results, boolean endsIteration) {
        List<SegmentState> states =
                results.stream().map(SegmentPass.Result::state).toList();
        Grid coverage = states.get(0).appraisal().coverage();
        Axis coarse = Axis.covering(
                method.along().origin(), method.along().last(), coverage.along().step());
        Appraisal appraisal = new Appraisal(
                blend(
                        coarse,
                        states.stream()
                                .map(state -> state.appraisal().coverage())
                                .toList()),
                states.stream().mapToDouble(state -> state.appraisal().weight()).sum(),
                states.stream()
                        .mapToDouble(state -> state.appraisal().agreeing())
                        .sum());
        SegmentPass.Result last = Collections.min(
                results, Comparator.comparingInt(result -> result.state().stage()));
        return new Step<>(
                new TomographyState(
                        states,
                        blend(
                                method.along(),
                                results.stream()
                                        .map(SegmentPass.Result::logVelocity)
                                        .toList()),
                        appraisal),
                last.stage(),
                states.stream().mapToDouble(SegmentState::objective).sum(),
                endsIteration,
                last.finished());
    }

    /** Fades from each segment's grid into the next one's, in the middle of their overlap. */
    private Grid blend(Axis along, List<Grid> parts) {
        int rows = parts.get(0).down().count();
        Grid whole = Grid.zeros(along, parts.get(0).down());
        double fade = Segment.OVERLAP * method.line().farHalfOffset();
        for (int column = 0, segment = 0; column < along.count(); column++) {
            double x = along.at(column);
            while (x > join(segment) + fade) {
                segment++;
            }
            double share = x < join(segment) - fade ? 0 : Numbers.ramp(x, join(segment) - fade, join(segment) + fade);
            double[] values = nearestColumn(parts.get(segment), x);
            if (share > 0) {
                values =
                        Numbers.plus(Numbers.times(1 - share, values), share, nearestColumn(parts.get(segment + 1), x));
            }
            System.arraycopy(values, 0, whole.values(), column * rows, rows);
        }
        return whole;
    }

    /** Where a segment hands over to the next. */
    private double join(int index) {
        if (index == segments.size() - 1) {
            return Double.POSITIVE_INFINITY;
        }
        Segment segment = segments.get(index);
        BeamStacking stacking = method.stacking();
        return (stacking.midpointOf(segment.firstPanel() + segment.panelCount() - 1)
                        + stacking.midpointOf(segments.get(index + 1).firstPanel()))
                / 2;
    }

    private static double[] nearestColumn(Grid grid, double x) {
        return grid.column(grid.along().nearest(x));
    }
}
