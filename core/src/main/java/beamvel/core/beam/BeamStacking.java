package beamvel.core.beam;

import static beamvel.core.tuning.BeamTuning.PANEL_STRIDE;

import beamvel.core.Gather;
import beamvel.core.Line;
import beamvel.core.signal.AnalyticGather;
import beamvel.core.work.Stacking;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Beam stacks along a line.
 *
 * @param centres the gather at the centre of each panel
 */
public record BeamStacking(Line line, BeamDesign design, int[] centres) implements Stacking<AnalyticGather, BeamPanel> {
    public static BeamStacking along(Line line, BeamDesign design) {
        int stride = stride(line, design);
        IntStream.Builder centres = IntStream.builder();
        // Steps are in metres, so that the gathers beyond a gap are not stepped over.
        double next = Double.NEGATIVE_INFINITY;
        for (int i = (line.count() - 1) % stride / 2; i < line.count(); i++) {
            if (line.positions()[i] > next) {
                centres.add(i);
                next = line.positions()[i] + (stride - 0.5) * line.spacing();
            }
        }
        return new BeamStacking(line, design, centres.build().toArray());
    }

    private static int stride(Line line, BeamDesign design) {
        return (int) Math.max(1, Math.round(PANEL_STRIDE * design.midpointReach() / line.spacing()));
    }

    /** The usual distance between panels, which gaps in the line do not change. */
    public double panelSpacing() {
        return line.spacing() * stride(line, design);
    }

    public double midpointOf(int panel) {
        return line.positions()[centres[panel]];
    }

    @Override
    public Class<BeamPanel> panelType() {
        return BeamPanel.class;
    }

    @Override
    public int panelCount() {
        return centres.length;
    }

    @Override
    public int[] gathersOf(int panel) {
        return line.within(midpointOf(panel), design.midpointReach());
    }

    @Override
    public String describe(int panel) {
        return "CDP " + line.cdps()[centres[panel]];
    }

    @Override
    public AnalyticGather condition(Gather gather) {
        return AnalyticGather.of(design.prepared(gather), design.frequency());
    }

    @Override
    public BeamPanel stack(int panel, List<AnalyticGather> gathers) {
        BeamPanel beams = new BeamStack(design, midpointOf(panel), gathers).panel();
        return line.positioned()
                ? beams
                : BeamPanel.of(
                        beams.midpoint(),
                        beams.beams().stream().map(Beam::withoutDip).toList());
    }
}
