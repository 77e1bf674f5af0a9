package beamvel.core.anisotropy;

import beamvel.core.Grid;
import beamvel.core.beam.BeamPanel;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.tomo.TomographyState;
import beamvel.core.work.History;
import beamvel.core.work.Stage;
import beamvel.core.work.StagePlan;
import java.util.List;
import java.util.Optional;

/**
 * Inverts the last tomography's beams again with η as an unknown.
 *
 * @param always false to do so only if the long offsets call for it, or a well shows δ: rocks with δ seldom lack η
 * @param wells with depths from the ground
 */
public record EtaPlan(boolean always, List<Well> wells) implements StagePlan {
    @Override
    public Optional<Stage<?>> open(History history) {
        History.Ended before = history.latest(BeamTomography.class).orElseThrow();
        BeamTomography method = (BeamTomography) before.stage();
        TomographyState state = before.state(TomographyState.class);
        Grid logVelocity = state.logVelocity();
        Cap cap = Cap.of(method, logVelocity);
        LongOffsetTest test =
                LongOffsetTest.of(method, logVelocity, cap, panel -> before.panel(panel, BeamPanel.class));
        boolean misties =
                !wells.isEmpty() && WellCheck.of(wells, method, state).stream().anyMatch(WellCheck::callsForDelta);
        VtiBlocks.Cause cause = test.callsForEta()
                ? VtiBlocks.Cause.LONG_OFFSETS
                : misties ? VtiBlocks.Cause.WELL : VtiBlocks.Cause.USER;
        return always || cause != VtiBlocks.Cause.USER
                ? Optional.of(method.plus(new VtiBlocks(cap, test, cause, null)))
                : Optional.empty();
    }
}
