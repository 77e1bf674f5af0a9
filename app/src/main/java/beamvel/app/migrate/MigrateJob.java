package beamvel.app.migrate;

import beamvel.app.job.Findings;
import beamvel.app.job.JobKind;
import beamvel.app.job.Needs;
import beamvel.app.job.RunView;
import beamvel.app.report.Illustrated;
import beamvel.app.report.Page;
import beamvel.config.MigrateKeys;
import beamvel.config.Settings;
import beamvel.core.BadInputException;
import beamvel.core.Text;
import beamvel.core.migration.Migration;
import beamvel.core.migration.MigrationOptions;
import beamvel.seismic.Survey;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;

/** The depth migration in a given model, as a job. */
public final class MigrateJob implements JobKind<Migration>, Illustrated<Migration> {
    @Override
    public String name() {
        return "migrate";
    }

    @Override
    public Class<Migration> methodType() {
        return Migration.class;
    }

    @Override
    public Migration plan(Survey survey, Settings settings) {
        Path model = settings.find(MigrateKeys.VELOCITY)
                .orElseThrow(() -> new BadInputException(
                        "migrate needs a velocity model.", "Add --velocity with a run folder or a model file."));
        return migration(model, EarlierRun.in(model, survey), survey, settings);
    }

    /** The migration in a model, which may be that of an earlier run. Refuses one that would not fit in memory. */
    public static Migration migration(Path model, Optional<EarlierRun> earlier, Survey survey, Settings settings) {
        MigrationOptions options = ImageSettings.of(settings);
        return ImageSettings.requireRoom(
                earlier.map(run -> run.migration(options))
                        .orElseGet(() -> ModelFile.migration(model, survey, settings, options)),
                "");
    }

    @Override
    public Map<String, String> derived(Migration method) {
        Map<String, String> derived = new LinkedHashMap<>();
        derived.put("frequency-hz", Text.number(method.conditioning().frequency()));
        derived.put("wavelength-m", Text.number(method.design().wavelength()));
        derived.put("datum-m", Text.number(method.ground().datum()));
        derived.putAll(ImageSettings.derived(method.design()));
        return derived;
    }

    @Override
    public List<String> usualOutputs() {
        return ImageFeature.FILES;
    }

    @Override
    public boolean honoursRelief(Migration method) {
        return method.ground().positions().length > 1;
    }

    @Override
    public Needs needs(Migration method, int threads) {
        return new Needs(method.heapBytes(threads), method.diskBytes());
    }

    @Override
    public Findings findings(RunView<Migration> run) {
        List<String> lines =
                new ArrayList<>(StoredImage.of(run).map(StoredImage::describe).orElse(List.of()));
        lines.add(
                run.method().fromStations()
                        ? "The model's velocity is taken as isotropic, and the rays start at the stations. No statics are estimated, and the wavelet keeps its phase."
                        : "The model, the surface and the trace processing are those of the inversion in that folder.");
        return new Findings(lines, List.of());
    }

    @Override
    public List<String> writeOutputs(RunView<Migration> run) {
        return StoredImage.of(run).map(image -> image.write(run)).orElse(List.of());
    }

    @Override
    public void illustrate(RunView<Migration> run, Page page, Supplier<DoubleBinaryOperator> dips) {
        StoredImage.of(run).ifPresent(image -> ImageFigures.add(image, page));
    }
}
