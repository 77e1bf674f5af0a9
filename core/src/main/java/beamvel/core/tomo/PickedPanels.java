package beamvel.core.tomo;

import beamvel.core.Gather;
import beamvel.core.beam.BeamPanel;
import beamvel.core.beam.BeamStacking;
import beamvel.core.work.Stacking;
import java.util.List;

/** Stands in for the beam stack when the picks are given: the same panels, empty, and no trace is read. */
public record PickedPanels(BeamStacking places) implements Stacking<Gather, BeamPanel> {
    @Override
    public Class<BeamPanel> panelType() {
        return BeamPanel.class;
    }

    @Override
    public int panelCount() {
        return places.panelCount();
    }

    @Override
    public int[] gathersOf(int panel) {
        return new int[0];
    }

    @Override
    public String describe(int panel) {
        return places.describe(panel);
    }

    @Override
    public Gather condition(Gather gather) {
        return gather;
    }

    @Override
    public BeamPanel stack(int panel, List<Gather> gathers) {
        return BeamPanel.of(places.midpointOf(panel), List.of());
    }
}
