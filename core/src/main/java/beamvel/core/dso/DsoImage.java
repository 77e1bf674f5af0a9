package beamvel.core.dso;

import beamvel.core.Grid;
import beamvel.core.Line;
import beamvel.core.migration.GivenModel;
import beamvel.core.migration.Migration;
import beamvel.core.migration.MigrationOptions;
import beamvel.core.model.Surface;
import beamvel.core.model.VelocityModel;
import beamvel.core.ray.Medium;
import beamvel.core.signal.Conditioning;
import beamvel.core.tuning.ImageTuning;
import beamvel.core.work.History;
import beamvel.core.work.Stage;
import beamvel.core.work.StagePlan;
import java.util.Optional;

/** The Kirchhoff migration in the model that DSO has found. */
public record DsoImage(Line line, Conditioning conditioning, Surface surface, MigrationOptions options)
        implements StagePlan {
    @Override
    public Optional<Stage<?>> open(History history) {
        History.Ended ended = history.latest(DifferentialSemblance.class).orElseThrow();
        DifferentialSemblance method = (DifferentialSemblance) ended.stage();
        Grid logVelocity = ended.state(DsoState.class).logVelocity(method);
        VelocityModel model =
                method.model(logVelocity, line.positions(), Reflectivities.depthAxis(method, logVelocity));
        double wavelength =
                MigrationOptions.wavelength(line, model.profile(line.count() / 2), conditioning.frequency());
        double depth = model.depth().last();
        Medium medium =
                GivenModel.mediumOf(model, surface, wavelength, ImageTuning.SMOOTHING * wavelength, depth + wavelength);
        return Optional.of(new Migration(
                line, conditioning, medium, true, options.design(line, medium, conditioning.frequency(), depth)));
    }
}
