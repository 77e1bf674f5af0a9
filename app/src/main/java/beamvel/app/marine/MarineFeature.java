package beamvel.app.marine;

import beamvel.app.beam.BeamFeature;
import beamvel.app.beam.BeamSettings;
import beamvel.app.job.Findings;
import beamvel.app.job.RunView;
import beamvel.app.report.Page;
import beamvel.config.BeamKeys;
import beamvel.config.MarineKeys;
import beamvel.config.Settings;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.beam.BeamDesign;
import beamvel.core.beam.BeamStacking;
import beamvel.core.marine.FloorMultiples;
import beamvel.core.marine.MarineOptions;
import beamvel.core.marine.MarinePlanner;
import beamvel.core.marine.RawLine;
import beamvel.core.marine.SeaFindings;
import beamvel.core.marine.SeaFloor;
import beamvel.core.marine.Sediments;
import beamvel.core.marine.Water;
import beamvel.core.model.Ground;
import beamvel.core.model.Surface;
import beamvel.core.signal.Conditioning;
import beamvel.core.signal.TraceStep;
import beamvel.core.tomo.BeamChoice;
import beamvel.core.tomo.BeamTomography;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@code invert} does for a line at sea. */
public final class MarineFeature implements BeamFeature {
    @Override
    public Optional<BeamTomography> plan(BeamSettings asked) {
        if (asked.settings().get(MarineKeys.SEA).equals("no")) {
            return Optional.empty();
        }
        MarineOptions options = options(asked.settings());
        return MarineHeaders.read(asked.survey(), options.certain())
                .flatMap(line -> FloorCable.plan(asked.survey(), line.stated(), options)
                        .or(() -> MarinePlanner.plan(line, options)))
                .map(sea -> tomography(asked, sea, options));
    }

    private static MarineOptions options(Settings settings) {
        return new MarineOptions(
                settings.get(MarineKeys.SEA).equals("yes"),
                settings.get(MarineKeys.SWELL),
                MarineOptions.Wavelet.valueOf(settings.get(MarineKeys.WAVELET).toUpperCase(Locale.ROOT)),
                settings.get(MarineKeys.FLOOR),
                settings.get(MarineKeys.MULTIPLES),
                settings.given().containsKey(BeamKeys.WATER_VELOCITY.name())
                        ? settings.get(BeamKeys.WATER_VELOCITY)
                        : 0,
                settings.get(BeamKeys.WATER_DEPTH));
    }

    private static BeamTomography tomography(BeamSettings asked, MarinePlanner.Plan sea, MarineOptions options) {
        BeamTomography plain = asked.plan(sea.steps());
        // A streamer's elevation is its depth, and the model's top is the sea surface.
        Surface surface = sea.surface()
                .under(Ground.level(
                        Math.max(0, Ground.levelWith(asked.survey().sources()).datum())));
        SeaFloor floor = sea.floor();
        double velocity = sea.findings().velocity();
        BeamStacking beams =
                options.multiples() && floor != null && sea.findings().ghosted()
                        ? withStep(
                                plain.beams(),
                                sea.steps().size(),
                                new FloorMultiples(
                                        new Water(velocity, floor),
                                        plain.rough(),
                                        plain.beams().design().frequency()))
                        : plain.beams();
        if (!options.floor() && options.depth() == 0) {
            return plain.with(beams, surface, plain.direct()).plus(sea.findings());
        }
        Water water = new Water(velocity, modelFloor(floor, plain));
        // The water is known, and a direct arrival that says otherwise is a head wave.
        BeamTomography afloat = plain.with(beams, surface, List.of()).plus(sea.findings());
        if (!sea.raw()) {
            return afloat.plus(water);
        }
        return !plain.layered() && plain.choice() instanceof BeamChoice.AllBeams
                ? RawLine.adapt(afloat, water, floor != null)
                : afloat.plus(water).plus(new Sediments(water.floor(), 1));
    }

    /** The prediction of multiples needs the rough velocity, so it joins the steps after the beams are designed. */
    private static BeamStacking withStep(BeamStacking beams, int place, TraceStep step) {
        BeamDesign design = beams.design();
        Conditioning usual = design.conditioning();
        List<TraceStep> steps = new ArrayList<>(usual.steps());
        steps.add(place, step);
        return new BeamStacking(
                beams.line(),
                design.with(new Conditioning(usual.frequency(), usual.direct(), List.copyOf(steps)), design.emphasis()),
                beams.centres());
    }

    /** Without a floor, only the top layer is sure to be water. A layered model takes the middle of the line. */
    private static SeaFloor modelFloor(@Nullable SeaFloor floor, BeamTomography plain) {
        if (floor == null) {
            return SeaFloor.level(plain.down().step());
        }
        return plain.layered()
                ? SeaFloor.level(Numbers.median(Arrays.stream(plain.line().positions())
                        .map(floor::depthAt)
                        .toArray()))
                : floor;
    }

    @Override
    public void derived(BeamTomography method, Map<String, String> choices) {
        method.part(SeaFindings.class).ifPresent(sea -> {
            choices.put("marine.water-m-per-s", Text.number(sea.velocity()));
            choices.put(
                    "marine.wavelet-delay-s",
                    Text.number(method.beams().design().conditioning().advance()));
            choices.put("marine.floor", sea.floorSource().name().toLowerCase(Locale.ROOT));
            choices.put("marine.ghosts", Boolean.toString(sea.ghosted()));
        });
    }

    @Override
    public Findings findings(RunView<BeamTomography> run, Findings earlier) {
        return run.method()
                .part(SeaFindings.class)
                .map(sea -> new SeaSummary(run, sea))
                .map(summary -> new Findings(
                        Stream.concat(earlier.lines().stream(), summary.lines().stream())
                                .toList(),
                        Stream.concat(earlier.warnings().stream(), summary.warnings().stream())
                                .toList()))
                .orElse(earlier);
    }

    @Override
    public void illustrate(RunView<BeamTomography> run, Page page) {
        run.method().part(SeaFindings.class).ifPresent(sea -> new SeaChapter(run, sea).addTo(page));
    }
}
