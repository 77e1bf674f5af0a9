package beamvel.app.cli;

import beamvel.app.job.Inputs;
import beamvel.config.Settings;
import beamvel.core.BadInputException;
import beamvel.core.Line;
import beamvel.core.Text;
import beamvel.core.Warning;
import beamvel.seismic.Amplitudes;
import beamvel.seismic.FileLayout;
import beamvel.seismic.LineFiles;
import beamvel.seismic.ReadOptions;
import beamvel.seismic.Survey;
import java.io.PrintWriter;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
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

    @Parameters(paramLabel = "INPUT", arity = "1..*", description = "The SEG-Y or SU files of one line.")
    List<Path> inputs;

    @Option(names = "--json", description = "Print one JSON object.")
    boolean json;

    @Mixin
    SettingOptions settings;

    @Override
    public void run() {
        ReadOptions options = Inputs.readOptions(settings.over(Settings.NONE));
        Map<String, @Nullable Object> facts = new LinkedHashMap<>();
        List<Warning> warnings = new ArrayList<>();
        Optional<String> problem = Optional.empty();
        try (LineFiles files = LineFiles.open(inputs, options.coding())) {
            Amplitudes amplitudes = Amplitudes.of(files.files());
            describe(files, amplitudes, facts, warnings);
            try {
                Survey survey = Survey.of(files, options, warnings);
                describe(survey, facts);
                if (survey.line().fullFold() < Survey.LEAST_FOLD) {
                    warnings.add(
                            new Warning(
                                    "The fold is only " + survey.line().fullFold()
                                            + ", too low to show moveout in a midpoint gather.",
                                    "Use --method dso, which works on shots, or wider bins: headers.cdp=0 and geometry.cmp-spacing."));
                }
                if (amplitudes.absoluteSum() == 0) {
                    problem = Optional.of("every sample is zero.\nExport the data again.");
                }
            } catch (BadInputException e) {
                problem = Optional.ofNullable(e.getMessage());
            }
        }
        PrintWriter out = command.commandLine().getOut();
        if (json) {
            facts.put("invertible", problem.isEmpty());
            facts.put(
                    "warnings",
                    Stream.concat(
                                    problem.map(text -> text.replace('\n', ' ')).stream(),
                                    warnings.stream().map(Warning::text))
                            .toList());
            Facts.print(facts, true, out);
            return;
        }
        Facts.print(facts, false, out);
        out.println();
        warnings.forEach(warning -> out.println("Warning: " + warning.cause() + "\n  " + warning.cure()));
        out.println(problem.map(text -> "Cannot be inverted: " + text.replace("\n", "\n  "))
                .orElse(warnings.isEmpty() ? "Can be inverted." : "Can be inverted, but heed the warnings."));
    }

    private static void describe(
            LineFiles files, Amplitudes amplitudes, Map<String, @Nullable Object> facts, List<Warning> warnings) {
        FileLayout layout = files.files().get(0).layout();
        facts.put("type", layout.segy() ? "SEG-Y" : "SU");
        facts.put("traces", files.traces());
        facts.put("samples", files.samples());
        facts.put("interval_s", layout.interval() > 0 ? layout.interval() : null);
        facts.put("format", layout.format().code());
        facts.put("sample_type", layout.format().name().toLowerCase(Locale.ROOT).replace('_', ' '));
        facts.put("byte_order", layout.order().equals(ByteOrder.BIG_ENDIAN) ? "big" : "little");
        facts.put("mean_abs_amplitude", amplitudes.meanAbsolute());
        if (amplitudes.notFinite() > 0) {
            warnings.add(new Warning(
                    Text.format("%d samples are NaN or infinite, and count as zero.", amplitudes.notFinite()),
                    "If they are many, check input.format and input.byte-order."));
        }
    }

    private static void describe(Survey survey, Map<String, @Nullable Object> facts) {
        Line line = survey.line();
        facts.put("traces_used", survey.traceCount());
        facts.put("last_time_s", line.time().last());
        facts.put("header_units", survey.inFeet() ? "ft" : "m");
        facts.put("midpoints", line.count());
        facts.put("first_cdp", line.cdps()[0]);
        facts.put("last_cdp", line.cdps()[line.count() - 1]);
        facts.put("cmp_spacing_m", line.positioned() && line.count() > 1 ? line.spacing() : null);
        facts.put("length_m", line.positioned() ? line.length() : null);
        facts.put("fold", line.fullFold());
        facts.put("near_offset_m", 2 * line.nearHalfOffset());
        facts.put("far_offset_m", 2 * line.farHalfOffset());
    }
}
