package beamvel.core.migration;

import beamvel.core.ray.Medium;
import beamvel.core.signal.Conditioning;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.tomo.TomographyState;
import beamvel.core.work.History;
import beamvel.core.work.Stage;
import beamvel.core.work.StagePlan;
import java.util.Optional;

/** The migration at the end of an inversion: in the last tomography's model, from its surface, after its steps. */
public record MigrationPlan(MigrationOptions options) implements StagePlan {
    @Override
    public Optional<Stage<?>> open(History history) {
        return history.latest(BeamTomography.class).map(last -> {
            BeamTomography tomography = (BeamTomography) last.stage();
            return in(tomography, tomography.medium(last.state(TomographyState.class)));
        });
    }

    @Override
    public boolean readsOnlyTheModel() {
        return true;
    }

    /** The migration of a tomography's traces in one of its models. */
    public Migration in(BeamTomography tomography, Medium medium) {
        Conditioning conditioning = tomography.beams().design().conditioning();
        return new Migration(
                tomography.line(),
                conditioning,
                medium,
                false,
                options.design(
                        tomography.line(),
                        medium,
                        conditioning.frequency(),
                        tomography.down().last()));
    }
}
