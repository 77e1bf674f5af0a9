package beamvel.core.tomo;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.model.Field;
import beamvel.core.work.PlainLoop;
import beamvel.core.work.Span;
import java.util.List;
import java.util.function.IntFunction;

/** The tomography of one segment, run in memory on a chosen set of its beams. */
public final class Refit {
    private final BeamTomography method;
    private final Segment segment;
    private final PlainLoop loop;

    /** @param beamsOf the beams to fit, by the number of their panel */
    public Refit(BeamTomography method, Span panels, IntFunction<List<WeightedBeam>> beamsOf) {
        this.method = method;
        segment = Segment.of(method, panels);
        loop = PlainLoop.of(segment.blocks().stream()
                .map(block -> new BeamGroup(
                        block.panels().mapToObj(beamsOf).flatMap(List::stream).toList()))
                .toList());
    }

    /** The earth at the end of the method's schedule, from its own start. */
    public List<Field> solve() {
        SegmentInversion inversion = new SegmentInversion(method, segment);
        SegmentState state = loop.run(inversion.begin());
        while (!inversion.isFinished(state)) {
            state = loop.run(inversion.advance(state));
        }
        return inversion.sections(state);
    }

    /** An even sample of about {@code most} beams, with the total weight of all. */
    public static List<WeightedBeam> thin(List<WeightedBeam> beams, double most) {
        return BeamSelection.thin(beams, most);
    }

    /** One grid for the line from one for each segment, joined as the tomography joins its own. */
    public static Grid blend(BeamTomography method, List<Span> segments, Axis along, List<Grid> parts) {
        return new Seams(method.beams(), segments).blend(along, parts);
    }
}
