package beamvel.core.tomo;

import beamvel.core.beam.BeamPanel;
import beamvel.core.work.PlainLoop;
import beamvel.core.work.Plan;
import beamvel.core.work.Span;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The panels of a stretch of a long line, and once it is inverted, their rays. */
public final class SegmentUnit {
    private final BeamTomography method;
    private final Segment segment;
    private final SegmentInversion inversion;
    private final List<BeamPanel> panels;
    private @Nullable PlainLoop blocks;

    SegmentUnit(BeamTomography method, Span span, List<BeamPanel> panels) {
        this.method = method;
        this.panels = panels;
        segment = Segment.of(method, span);
        inversion = new SegmentInversion(method, segment);
    }

    long bytes() {
        // The model's background, freedom and horizons take about four doubles a cell.
        return 4L * Double.BYTES * segment.along().count() * method.down().count()
                + panels.stream()
                        .mapToLong(panel -> (long) Float.BYTES * panel.fields().length + method.rayBytesOf(panel))
                        .sum();
    }

    double[] likenesses() {
        return new Continuity(method.beams()).likenesses(panels);
    }

    SegmentPass.Result take(Function<SegmentInversion, Plan<SegmentState>> step) {

        Plan<SegmentState> plan = step.apply(inversion);
        SegmentState next = plan instanceof Plan.Done ? plan.now() : blocks().run(plan);
        return new SegmentPass.Result(
                next, inversion.sections(next), inversion.phaseName(next), inversion.isFinished(next));
    }

    private PlainLoop blocks() {
        if (blocks == null) {
            blocks = PlainLoop.of(SegmentProblem.groups(method, segment, panels));
        }
        return blocks;
    }
}
