package beamvel.app.beam;

import beamvel.app.job.Findings;
import beamvel.app.job.JobKind;
import beamvel.app.job.RunView;
import beamvel.app.output.VelocityFiles;
import beamvel.config.BeamKeys;
import beamvel.config.Settings;
import beamvel.core.Text;
import beamvel.core.beam.BeamDesign;
import beamvel.core.model.VelocityModel;
import beamvel.core.ray.Medium;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.tomo.TomographyOptions;
import beamvel.core.tomo.TomographyPlanner;
import beamvel.core.tomo.TomographyState;
import beamvel.seismic.Survey;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/**
 * Beam-stack tomography as a job.
 *
 * @param layered true for {@code beam1d}
 */
public record BeamJob(boolean layered) implements JobKind<BeamTomography> {
    @Override
    public String name() {
        return layered ? "beam1d" : "beam2d";
    }

    @Override
    public Class<BeamTomography> methodType() {
        return BeamTomography.class;
    }

    @Override
    public BeamTomography plan(Survey survey, Settings settings) {
        return TomographyPlanner.plan(
                survey.line(),
                survey,
                new TomographyOptions(
                        layered,
                        settings.get(BeamKeys.SLOWEST),
                        settings.findNumber(BeamKeys.START_VELOCITY),
                        settings.findNumber(BeamKeys.START_GRADIENT),
                        settings.get(BeamKeys.HOLD_TREND)));
    }

    @Override
    public Map<String, String> derived(BeamTomography method) {
        BeamDesign design = method.stacking().design();
        Map<String, String> derived = new LinkedHashMap<>();
        BiConsumer<String, Double> put = (name, value) -> derived.put(name, Text.number(value));
        put.accept("frequency-hz", design.frequency());
        put.accept("wavelength-m", method.wavelength());
        put.accept("gain-power", design.conditioning().gainPower());
        put.accept("direct-arrival-m-per-s", design.conditioning().direct().velocity());
        put.accept("cmp-spacing-m", method.line().spacing());
        put.accept("beams.half-length-m", design.offsetReach());
        put.accept("beams.half-width-m", design.midpointReach());
        put.accept("beams.per-cable", (double) design.halfOffsets().length);
        put.accept("beams.panels", (double) method.stacking().panelCount());
        put.accept("beams.dip-step-s-per-m", design.dipStep());
        put.accept("beams.dips", 2.0 * design.dipReach() + 1);
        derived.put("model.layered", Boolean.toString(method.layered()));
        put.accept("model.column-spacing-m", method.along().step());
        put.accept("model.layer-thickness-m", method.down().step());
        put.accept("model.depth-m", method.down().last());
        return derived;
    }

    @Override
    public Optional<VelocityModel> model(RunView<BeamTomography> run, int iteration) {
        return Optional.of(VelocityModel.of(
                Medium.of(run.state(iteration, TomographyState.class).logVelocity()),
                run.survey().line().positions()));
    }

    @Override
    public Findings findings(RunView<BeamTomography> run) {
        VelocityModel model = model(run, run.lastIteration()).orElseThrow();
        double[] middle = model.column(model.positions().length / 2);
        List<String> lines = new ArrayList<>();
        lines.add(Text.format(
                "Interval velocity under %d midpoints: %.0f m/s at the surface to %.0f m/s at %.0f m, after %d iterations.",
                model.positions().length,
                middle[0],
                middle[middle.length - 1],
                model.depth().last(),
                run.lastIteration()));
        if (run.method().layered() && !layered) {
            lines.add("The model is layered: the line is too short, or its positions unknown, to show lateral change.");
        }
        return new Findings(lines, List.of());
    }

    @Override
    public List<String> writeOutputs(RunView<BeamTomography> run) {
        return VelocityFiles.write(model(run, run.lastIteration()).orElseThrow(), run);
    }
}
