package beamvel.core.refine;

import beamvel.core.migration.GatherFlatness;
import beamvel.core.migration.ImagePanel;
import beamvel.core.migration.Migration;
import beamvel.core.work.History;
import beamvel.core.work.Solver;
import beamvel.core.work.Stacking;
import beamvel.core.work.Stage;
import java.util.Optional;

/** A migration that judges a model of the refinement. */
public interface JudgingImage extends Stage<ImagePanel> {
    Migration migration();

    /** How flat the gathers of such a stage are. */
    static double flatnessOf(History.Ended ended) {
        return GatherFlatness.of(
                ((JudgingImage) ended.stage()).migration(), panel -> ended.panel(panel, ImagePanel.class));
    }

    @Override
    default long heapBytes(int atOnce) {
        return migration().heapBytes(atOnce);
    }

    @Override
    default Stacking<?, ImagePanel> stacking() {
        return migration();
    }

    @Override
    default Optional<Solver<ImagePanel, ?, ?>> solver() {
        return Optional.empty();
    }
}
