package beamvel.app.marine;

import beamvel.app.job.RunView;
import beamvel.config.BeamKeys;
import beamvel.config.MarineKeys;
import beamvel.core.Text;
import beamvel.core.Warning;
import beamvel.core.marine.FloorMultiples;
import beamvel.core.marine.SeaFindings;
import beamvel.core.marine.SeaFloor;
import beamvel.core.marine.SwellFilter;
import beamvel.core.marine.WaveletFilter;
import beamvel.core.signal.TraceStep;
import beamvel.core.tomo.BeamTomography;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What was found and done at sea, in sentences. */
record SeaSummary(RunView<BeamTomography> run, SeaFindings sea) {
    List<String> lines() {
        List<String> lines = new ArrayList<>();
        lines.add(Text.format(
                "The line lies at sea: %s. The water's velocity is %s %.0f m/s.%s",
                String.join("; ", sea.evidence()),
                switch (sea.velocitySource()) {
                    case DATA -> "measured as";
                    case USER -> "given as";
                    case HEADERS, RECEIVERS, NONE -> "taken to be";
                },
                sea.velocity(),
                floor()));
        lines.add(wavelet()
                + (step(SwellFilter.class).isPresent() ? " Swell noise is filtered." : "")
                + (step(FloorMultiples.class).isPresent()
                        ? " The floor's multiples and peg-legs are subtracted."
                        : ""));
        return lines;
    }

    <T> Optional<T> step(Class<T> type) {
        return steps().stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    List<TraceStep> steps() {
        return run.method().beams().design().conditioning().steps();
    }

    private String floor() {
        return switch (sea.floorSource()) {
            case DATA -> " The sea floor is picked " + depths(sea.picked()) + ".";
            case HEADERS ->
                " The sea floor is too shallow for these offsets to show; the headers put it " + depths(sea.stated())
                        + ".";
            case RECEIVERS -> " The receivers lie " + depths(sea.stated()) + ", and the rays end there.";
            case USER ->
                Text.format(" The sea floor is given at %.0f m.", run.settings().get(BeamKeys.WATER_DEPTH));
            case NONE ->
                run.settings().get(MarineKeys.FLOOR)
                        ? " The sea floor could not be found, so only the model's top layer is held at that velocity."
                        : "";
        };
    }

    private static String depths(@Nullable SeaFloor floor) {
        SeaFloor known = Objects.requireNonNull(floor);
        return known.deepest() - known.shallowest() < 5
                ? Text.format("at %.0f m", (known.deepest() + known.shallowest()) / 2)
                : Text.format("from %.0f to %.0f m", known.shallowest(), known.deepest());
    }

    private String wavelet() {
        return step(WaveletFilter.class)
                .map(filter -> Text.format(
                        sea.wavelet() == null
                                ? "The wavelet's delay of %.0f ms is removed; so few gathers do not show its bubble."
                                : "The wavelet is made zero-phase, and its bubble and its delay of %.0f ms are removed.",
                        1e3 * filter.advance()))
                .orElse("The wavelet is left as it is.");
    }

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        SeaFloor picked = sea.picked();
        SeaFloor stated = sea.stated();
        if (sea.floorSource() == SeaFindings.Source.DATA && picked != null && stated != null) {
            sea.contradiction()
                    .ifPresent(position -> warnings.add(new Warning(
                            Text.format(
                                    "The headers give a water depth of %.0f m where the data show %.0f m, at %.0f m along the line. The data's is used.",
                                    stated.depthAt(position), picked.depthAt(position), position),
                            "Check the unit of bytes 61-68, and their scalar in bytes 69-70.")));
        }
        if (sea.floorSource() == SeaFindings.Source.USER
                && picked != null
                && run.settings().get(MarineKeys.FLOOR)) {
            warnings.add(new Warning(
                    Text.format(
                            "water.depth is %.0f m, but the data show the shallowest sea floor at %.0f m. The given depth is used.",
                            run.settings().get(BeamKeys.WATER_DEPTH), picked.shallowest()),
                    "Leave water.depth unset to use the floor that the data show."));
        }
        if (sea.floorSource() == SeaFindings.Source.NONE && run.settings().get(MarineKeys.FLOOR)) {
            warnings.add(new Warning(
                    "The sea floor could not be found"
                            + (stated == null ? "" : ", although the headers put it " + depths(stated))
                            + ": it is too shallow for the nearest offset, or muted. Its multiples stay in the data.",
                    "If you know it, give water.depth."));
        }
        return warnings;
    }
}
