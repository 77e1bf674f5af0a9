package beamvel.core.refine;

import beamvel.core.migration.Migration;
import beamvel.core.migration.MigrationOptions;
import beamvel.core.migration.MigrationPlan;
import beamvel.core.work.History;
import beamvel.core.work.Stage;
import beamvel.core.work.StagePlan;
import java.util.Optional;

/** A migration that steers and judges the refinement. The final image takes over its panels if it is the same. */
public record TrialImage(Migration migration) implements JudgingImage {
    /** Migrates in the latest tomography's model, if the line is complex and that has not been done. */
    public record Planned() implements StagePlan {
        @Override
        public Optional<Stage<?>> open(History history) {
            Stage<?> last = history.ended().get(history.ended().size() - 1).stage();
            if (last instanceof TrialImage || !Inverted.plain(history).isComplex()) {
                return Optional.empty();
            }
            return new MigrationPlan(MigrationOptions.DEFAULT)
                    .open(history)
                    .map(stage -> new TrialImage((Migration) stage));
        }
    }

    @Override
    public String name() {
        return "trial image";
    }
}
