package beamvel.core.tomo;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.model.Surface;
import beamvel.core.ray.Medium;
import beamvel.core.ray.RunGrid;
import java.util.List;

/**
 * A model to trace.
 *
 * @param parts the columns of it that each unit's rays can reach; empty once it has been cut down to one unit's
 */
public record TrialModel(Grid logVelocity, Surface surface, LobeLoss lobes, List<Grid> parts) {
    static TrialModel of(Grid logVelocity, Surface surface, LobeLoss lobes, List<Axis> windows) {
        return new TrialModel(
                logVelocity,
                surface,
                lobes,
                windows.stream()
                        .map(window ->
                                logVelocity.columns(logVelocity.along().nearest(window.origin()), window.count()))
                        .toList());
    }

    TrialModel forUnit(int unit) {
        return new TrialModel(parts.get(unit), surface, lobes, List.of());
    }

    int firstColumn(int unit) {
        return logVelocity.along().nearest(parts.get(unit).along().origin());
    }

    /** A change of this model, as the rays' operator reads it. */
    RunGrid change(double[] values) {
        return RunGrid.of(values, logVelocity.down().count());
    }

    /** One unit's columns of a change. */
    RunGrid cut(RunGrid change, int unit) {
        return change.columns(firstColumn(unit), parts.get(unit).along().count());
    }

    Grid zeros() {
        return Grid.zeros(logVelocity.along(), logVelocity.down());
    }

    Medium medium() {
        return Medium.of(logVelocity, surface);
    }
}
