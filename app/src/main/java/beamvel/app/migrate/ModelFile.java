package beamvel.app.migrate;

import beamvel.app.beam.StartModels;
import beamvel.config.InputKeys;
import beamvel.config.MigrateKeys;
import beamvel.config.Settings;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.Station;
import beamvel.core.migration.GivenModel;
import beamvel.core.migration.Levelling;
import beamvel.core.migration.Migration;
import beamvel.core.migration.MigrationOptions;
import beamvel.core.model.Ground;
import beamvel.core.model.VelocityModel;
import beamvel.core.model.VelocityProfile;
import beamvel.core.ray.Medium;
import beamvel.core.signal.Conditioning;
import beamvel.core.tuning.BeamTuning;
import beamvel.core.tuning.ImageTuning;
import beamvel.core.work.Team;
import beamvel.seismic.PlacedModel;
import beamvel.seismic.Survey;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Plans the migration in a model that comes as a section or a table. */
final class ModelFile {
    /** Ground that varies by less than this many metres is flat. */
    private static final double FLAT = 0.01;

    private ModelFile() {}

    static Migration migration(Path path, Survey survey, Settings settings, MigrationOptions options) {
        Line line = survey.line();
        PlacedModel given = StartModels.place(path, survey);
        StartModels.requireCover(path, given, line);
        boolean levelled = Boolean.parseBoolean(settings.given().get("surface.flat"));
        Ground ground = levelled || settings.find(InputKeys.DATUM).isPresent()
                ? Ground.levelWith(survey.receivers())
                : groundOf(survey, given.datum());
        Levelling levelling = new Levelling(ground.datum());
        UnaryOperator<List<Station>> placed =
                stations -> levelled ? stations.stream().map(levelling::move).toList() : stations;
        int[] profiled = line.spread(BeamTuning.PROFILED_GATHERS);
        Conditioning conditioning = Conditioning.derive(Team.each(profiled.length, i -> survey.read(profiled[i])));

        VelocityModel model = given.below(ground.datum());
        double middle = line.positions()[line.count() / 2];
        VelocityProfile profile = ground.flatten(
                        new VelocityModel(new double[] {middle}, model.depth(), i -> model.columnAt(middle)))
                .profile(0);
        double wavelength = MigrationOptions.wavelength(line, profile, conditioning.frequency());
        double reached =
                ground.depthAt(middle) + 1.3 * profile.depthAt(line.time().last());
        double deepest = given.section() ? Math.min(reached, model.depth().last()) : reached;
        Medium medium = GivenModel.mediumOf(
                model,
                GivenModel.surfaceOf(
                        placed.apply(survey.sources()), placed.apply(survey.receivers()), ground, wavelength / 4),
                wavelength,
                settings.find(MigrateKeys.SMOOTHING).orElse(ImageTuning.SMOOTHING * wavelength),
                Math.min(reached, model.depth().last() + wavelength));
        return new Migration(
                line,
                levelled ? conditioning.after(List.of(levelling)) : conditioning,
                medium,
                true,
                options.design(line, medium, conditioning.frequency(), deepest));
    }

    /** Depth 0 is the model's own datum, or else the highest ground. */
    private static Ground groundOf(Survey survey, OptionalDouble datum) {
        List<Station> stations = survey.receivers();
        double[] elevations = stations.stream().mapToDouble(Station::elevation).toArray();
        double highest = Numbers.quantile(elevations, 1);
        if (highest - Numbers.quantile(elevations, 0) < FLAT) {
            // A streamer's depth may be given as its elevation, and then the sources show where the sea surface is.
            double level = Math.max(
                    highest,
                    highest < 0 ? Math.min(0, Ground.levelWith(survey.sources()).datum()) : highest);
            return new Ground(Math.max(level, datum.orElse(level)), new double[1], new double[] {level});
        }
        Map<Double, Double> profile = new TreeMap<>();
        stations.forEach(station -> profile.put(station.position(), station.elevation()));
        double first = stations.get(0).position();
        double last = stations.get(stations.size() - 1).position();
        survey.sources().stream()
                .filter(source -> source.position() < first || source.position() > last)
                .forEach(source -> profile.put(source.position(), source.elevation()));
        double top = Collections.max(profile.values());
        return new Ground(
                Math.max(top, datum.orElse(top)),
                profile.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                profile.values().stream().mapToDouble(Double::doubleValue).toArray());
    }
}
