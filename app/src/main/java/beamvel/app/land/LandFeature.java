package beamvel.app.land;

import beamvel.app.beam.BeamFeature;
import beamvel.app.beam.BeamSettings;
import beamvel.app.job.Findings;
import beamvel.app.job.RunView;
import beamvel.app.report.Page;
import beamvel.config.LandKeys;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.Warning;
import beamvel.core.land.NearSurface;
import beamvel.core.model.VelocityModel;
import beamvel.core.refraction.FirstBreakPicking;
import beamvel.core.refraction.FirstBreaks;
import beamvel.core.refraction.Polarity;
import beamvel.core.refraction.RefractionStatics;
import beamvel.core.refraction.Weathering;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.work.StagePlan;
import beamvel.storage.StoredStage;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What {@code invert} does for a land line. */
public final class LandFeature implements BeamFeature {
    @Override
    public Optional<BeamTomography> plan(BeamSettings asked) {
        return LandRecognition.setUp(asked).map(setup -> asked.applyTo(setup.firstTomography(asked.survey())));
    }

    @Override
    public List<StagePlan> stages(List<StagePlan> earlier, BeamTomography first, BeamSettings asked) {
        return first.part(NearSurface.class)
                .map(near -> near.setup().stages(first))
                .orElse(earlier);
    }

    @Override
    public VelocityModel complete(BeamTomography method, VelocityModel model) {
        return method.part(NearSurface.class).map(near -> near.drawnInto(model)).orElse(model);
    }

    @Override
    public void derived(BeamTomography method, Map<String, String> choices) {
        method.part(NearSurface.class).ifPresent(near -> {
            choices.put("land.datum-m", Text.number(near.ground().datum()));
            choices.put("land.replacement-velocity-m-per-s", Text.number(near.replacementVelocity()));
            choices.put(
                    "land.slowest-m-per-s", Text.number(method.beams().design().slowest()));
            choices.put(
                    "land.usual-delay-s",
                    Text.number(method.beams().design().conditioning().advance()));
        });
    }

    @Override
    public Findings findings(RunView<BeamTomography> run, Findings earlier) {
        Optional<NearSurface> found = run.method().part(NearSurface.class);
        if (found.isEmpty()) {
            return earlier;
        }
        NearSurface near = found.get();
        List<String> lines = new ArrayList<>();
        List<Warning> warnings = new ArrayList<>(
                Elevations.of(run.survey(), run.settings().get(LandKeys.FLAT)).warnings());
        lines.add(Text.format(
                "This is a land line. Depth 0 is %s.",
                near.ground().positions().length == 1
                        ? "the flat ground"
                        : "a flat datum at elevation "
                                + Text.number(near.ground().datum()) + " m"));
        RefractionStatics refraction = near.refraction();
        if (refraction != null) {
            lines.add(describe(near, refraction));
        } else if (near.setup().steps().refractionStatics()) {
            warnings.add(new Warning(
                    "The first breaks could not be picked or fitted, so the statics come from the elevations and the reflections alone.",
                    "Check the geometry with beamvel info, or give picks with land.first-breaks."));
        }
        long reversed = IntStream.concat(
                        Arrays.stream(near.correction().sources().signs()),
                        Arrays.stream(near.correction().receivers().signs()))
                .filter(sign -> sign < 0)
                .count();
        if (reversed > 0) {
            lines.add("Reversed polarity was corrected at " + Text.count((int) reversed, "station") + ".");
        }
        return new Findings(
                Stream.concat(earlier.lines().stream(), lines.stream()).toList(),
                Stream.concat(earlier.warnings().stream(), warnings.stream()).toList());
    }

    private static String describe(NearSurface near, RefractionStatics refraction) {
        Weathering layer = refraction.weathering();
        double thickness = Numbers.median(near.land().receivers().stream()
                .mapToDouble(station -> layer.thicknessAt(station.position()))
                .toArray());
        return Text.format(
                "The first breaks fit within %.1f ms, with about %.1f m of weathering at %.0f m/s over %.0f m/s.",
                1e3 * refraction.misfit(), thickness, layer.velocity(), layer.bedrock());
    }

    @Override
    public List<String> usualOutputs() {
        return List.of(StaticsFile.NAME);
    }

    @Override
    public List<String> writeOutputs(RunView<BeamTomography> run) {
        List<String> names = new ArrayList<>();
        run.method().part(NearSurface.class).ifPresent(near -> {
            run.folder().writeText(StaticsFile.NAME, StaticsFile.of(run, near).render(run.survey()));
            names.add(StaticsFile.NAME);
            // The user may have edited it since.
            if (!Files.exists(run.folder().path().resolve(FirstBreaksFile.NAME))) {
                run.folder()
                        .writeText(FirstBreaksFile.NAME, new FirstBreaksFile(run.survey()).render(picks(run, near)));
            }
            names.add(FirstBreaksFile.NAME);
        });
        return names;
    }

    @Override
    public void illustrate(RunView<BeamTomography> run, Page page) {
        run.method().part(NearSurface.class).ifPresent(near -> LandChapters.add(run, near, picks(run, near), page));
    }

    /** Those that slipped by a lobe have weight 0. A cleaned run has only those that were fitted. */
    private static FirstBreaks picks(RunView<BeamTomography> run, NearSurface near) {
        FirstBreaks given = near.setup().given();
        RefractionStatics refraction = near.refraction();
        FirstBreaks picks = given != null
                ? given
                : run.latest(FirstBreakPicking.class)
                        .filter(StoredStage::hasAllPanels)
                        .map(FirstBreakPicking::all)
                        .orElseGet(() -> refraction == null ? FirstBreaks.NONE : refraction.picks());
        Polarity polarity = Polarity.of(near.land(), picks);
        return FirstBreaks.of(picks.stream()
                .map(pick -> polarity.fits(pick) ? pick : pick.with(pick.time(), 0))
                .toList());
    }
}
