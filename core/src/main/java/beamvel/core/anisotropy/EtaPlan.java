package beamvel.core.anisotropy;

import beamvel.core.Grid;
import beamvel.core.beam.BeamPanel;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.tomo.TomographyState;
import beamvel.core.work.History;
import beamvel.core.work.Stage;
import beamvel.core.work.StagePlan;
import java.util.Optional;

/**
 * Inverts the last tomography's beams again with η as an unknown.
 *
 * @param always false to do so only if the long offsets call for it
 */
public record EtaPlan(boolean always) implements StagePlan {
    @Override
    public Optional<Stage<?>> open(History history) {
        History.Ended before = history.latest(BeamTomography.class).orElseThrow();
        BeamTomography method = (BeamTomography) before.stage();
        Grid logVelocity = before.state(TomographyState.class).logVelocity();
        Cap cap = Cap.of(method, logVelocity);
        LongOffsetTest test =
                LongOffsetTest.of(method, logVelocity, cap, panel -> before.panel(panel, BeamPanel.class));
        return always || test.callsForEta()
                ? Optional.of(method.plus(new VtiBlocks(cap, test, true, null)))
                : Optional.empty();
    }
}
