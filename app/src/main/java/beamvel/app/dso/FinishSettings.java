package beamvel.app.dso;

import beamvel.app.anisotropy.AnisotropyFeature;
import beamvel.app.migrate.EarlierRun;
import beamvel.app.migrate.MigrateJob;
import beamvel.config.BeamKeys;
import beamvel.config.DsoKeys;
import beamvel.config.Settings;
import beamvel.core.BadInputException;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.Station;
import beamvel.core.Text;
import beamvel.core.dso.Mute;
import beamvel.core.finish.Finish;
import beamvel.core.finish.FinishPlanner;
import beamvel.core.finish.ShotPreparation;
import beamvel.core.finish.StartTrust;
import beamvel.core.land.NearSurface;
import beamvel.core.migration.Migration;
import beamvel.core.ray.Medium;
import beamvel.core.refine.WaveformPlan;
import beamvel.core.tuning.TrustTuning;
import beamvel.seismic.Survey;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Plans DSO from a beam run, and refuses a start that the wave equation here cannot honour. */
final class FinishSettings {
    /** The stencil's surface is level, so the ground may vary by only this share of a wavelength. */
    private static final double MOST_RELIEF = 0.25;

    /** A model that begins within this share of the sea's velocity has water at its top. */
    private static final double WATER_TOLERANCE = 0.035;

    /** The mute's velocity, in that at the surface, if only its delay is given. */
    private static final double MUTE_SHARE = 0.9;

    private FinishSettings() {}

    static Finish plan(Survey survey, Settings settings) {
        DsoJob.requireOneStart(settings);
        ShotSelection.requirePositions(survey);
        Path folder = settings.find(BeamKeys.START_FILE).orElseThrow();
        Optional<BeamStart> start = BeamStart.in(folder, survey);
        Optional<EarlierRun> earlier = start.map(BeamStart::result);
        Migration imaging = MigrateJob.migration(folder, earlier, survey, settings);
        requireHonoured(folder, imaging);
        int last = Math.min(
                survey.sources().size(), settings.find(DsoKeys.LAST_SHOT).orElse(Integer.MAX_VALUE));
        FinishPlanner planner = new FinishPlanner(
                survey.sources().stream().mapToDouble(Station::position).toArray(),
                IntStream.iterate(
                                settings.get(DsoKeys.FIRST_SHOT) - 1,
                                n -> n < last,
                                n -> n + settings.get(DsoKeys.SHOT_STEP))
                        .toArray(),
                settings.findNumber(DsoKeys.MAX_TIME).orElse(Double.MAX_VALUE),
                settings.findNumber(DsoKeys.HIGHEST).orElse(0),
                settings.get(DsoKeys.ITERATIONS),
                settings.get(DsoKeys.COUPLING),
                settings.get(DsoKeys.DAMPING),
                settings.findNumber(DsoKeys.SLOWEST).orElse(0),
                settings.findNumber(DsoKeys.FASTEST).orElse(Double.MAX_VALUE));
        Grid known = earlier.map(run -> WaveformPlan.freedom(run.tomography(), run.state()))
                .orElseGet(() -> belowWater(imaging.medium()));
        Finish finish = planner.plan(
                imaging,
                start.map(BeamStart::trust).orElseGet(() -> StartTrust.unchecked(null)),
                preparation(imaging, earlier, settings),
                known::sample,
                start.flatMap(BeamStart::waveforms));
        requireRoom(finish);
        return finish;
    }

    private static void requireHonoured(Path folder, Migration imaging) {
        if (imaging.medium().anisotropy() != null || Files.exists(folder.resolve(AnisotropyFeature.EPSILON))) {
            throw new BadInputException(
                    folder + ": this start is anisotropic, and DSO's wave equation is isotropic.",
                    "Keep the beam run's model, or make a start with --set anisotropy.model=isotropic.");
        }
        double[] elevations = imaging.ground().elevations();
        double relief = imaging.ground().datum() - Numbers.quantile(elevations, 0);
        double most = MOST_RELIEF * imaging.design().wavelength();
        if (elevations.length > 1 && relief > most) {
            throw new BadInputException(
                    Text.format(
                            "the line has %.0f m of relief below its datum, and DSO's level surface allows %.0f m.",
                            relief, most),
                    "Keep the beam run's model, which honours the relief.");
        }
    }

    private static void requireRoom(Finish finish) {
        long heap = Runtime.getRuntime().maxMemory();
        if (finish.mostHeapBytes(1) > heap) {
            throw new BadInputException(
                    Text.format(
                            "the highest band needs %d MB of memory, and Java has %d MB.",
                            finish.mostHeapBytes(1) >> 20, heap >> 20),
                    "Lower dso.highest-hz, dso.max-time or dso.max-offset, or raise -Xmx in JAVA_OPTS.");
        }
    }

    private static ShotPreparation preparation(Migration imaging, Optional<EarlierRun> earlier, Settings settings) {
        boolean land =
                earlier.flatMap(run -> run.tomography().part(NearSurface.class)).isPresent();
        OptionalDouble velocity = settings.findNumber(DsoKeys.MUTE_VELOCITY);
        OptionalDouble delay = settings.findNumber(DsoKeys.MUTE_DELAY);
        double surface = imaging.medium().velocitiesAt(imaging.line().positions()[0])[0];
        return new ShotPreparation(
                ShotPreparation.repairsOf(imaging.conditioning()),
                // The first arrivals of a land line run in the weathering, which the model does not hold.
                land ? imaging.conditioning().steps() : List.of(),
                land ? imaging.medium().surface() : null,
                settings.findNumber(DsoKeys.SOURCE_DEPTH).orElse(0),
                settings.findNumber(DsoKeys.RECEIVER_DEPTH).orElse(0),
                settings.findNumber(DsoKeys.MAX_OFFSET).orElse(Double.MAX_VALUE),
                velocity.isEmpty() && delay.isEmpty()
                        ? null
                        : new Mute(
                                velocity.orElse(MUTE_SHARE * surface),
                                delay.orElse(1 / imaging.conditioning().frequency())));
    }

    /** 0 in the water at the top of a model, and 1 below. */
    private static Grid belowWater(Medium medium) {
        Grid squared = medium.squaredSlowness();
        int rows = squared.down().count();
        double[] free = new double[squared.values().length];
        for (int i = 0; i < free.length; i++) {
            boolean water = Math.abs(1 / Math.sqrt(squared.values()[i]) / TrustTuning.WATER - 1) < WATER_TOLERANCE;
            free[i] = water && (i % rows == 0 || free[i - 1] == 0) ? 0 : 1;
        }
        return squared.with(free);
    }
}
