package beamvel.app.cli;

import beamvel.app.job.Inputs;
import beamvel.config.Settings;
import beamvel.core.BadInputException;
import beamvel.core.Line;
import beamvel.core.Warning;
import beamvel.seismic.FileLayout;
import beamvel.seismic.ReadOptions;
import beamvel.seismic.SeismicFile;
import beamvel.seismic.Survey;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "info",
        description = "Show what a file holds, and whether it can be inverted.",
        footer = "%nExample: beamvel info line.sgy")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class InfoCommand implements Runnable {
    @Spec
    CommandSpec command;

    @Parameters(paramLabel = "INPUT", description = "A SEG-Y or SU file.")
    Path input;

    @Option(names = "--json", description = "Print one JSON object.")
    boolean json;

    @Mixin
    SettingOptions settings;

    @Override
    public void run() {
        ReadOptions options = Inputs.readOptions(settings.over(Settings.NONE));
        Map<String, @Nullable Object> facts = new LinkedHashMap<>();
        try (SeismicFile file = SeismicFile.open(input)) {
            FileLayout layout = file.layout();
            facts.put("traces", layout.traces());
            facts.put("samples", layout.samples());
            facts.put("interval_s", layout.interval() > 0 ? layout.interval() : null);
            facts.put("format", layout.format().code());
            facts.put("byte_order", layout.order().equals(ByteOrder.BIG_ENDIAN) ? "big" : "little");
            facts.put("mean_abs_amplitude", file.meanAbsoluteAmplitude());
        }
        try (Survey survey = Survey.open(List.of(input), options)) {
            Line line = survey.line();
            facts.put("midpoints", line.count());
            facts.put("fold", line.fullFold());
            facts.put("near_offset_m", 2 * line.nearHalfOffset());
            facts.put("far_offset_m", 2 * line.farHalfOffset());
            facts.put("invertible", true);
            facts.put("warnings", survey.warnings().stream().map(Warning::text).toList());
        } catch (BadInputException e) {
            facts.put("invertible", false);
            facts.put("warnings", List.of(String.valueOf(e.getMessage()).replace('\n', ' ')));
        }
        Facts.print(facts, json, command.commandLine().getOut());
    }
}
