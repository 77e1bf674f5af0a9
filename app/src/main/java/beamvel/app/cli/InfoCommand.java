package beamvel.app.cli;

import beamvel.app.job.Inputs;
import beamvel.config.Settings;
import beamvel.core.BadInputException;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.Station;
import beamvel.core.Text;
import beamvel.core.Warning;
import beamvel.seismic.Amplitudes;
import beamvel.seismic.LineFiles;
import beamvel.seismic.ReadOptions;
import beamvel.seismic.Survey;
import beamvel.seismic.TraceFile;
import java.io.PrintWriter;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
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
    private static final int MOST_LISTED = 20;

    @Spec
    CommandSpec command;

    @Parameters(
            paramLabel = "INPUT",
            arity = "1..*",
            description = "The SEG-Y, SU or SEG-2 files of one line, or their folder.")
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
        TraceFile first = files.files().get(0);
        facts.put("type", first.description().type());
        if (files.files().size() > 1) {
            facts.put("files", files.files().size());
        }
        if (!files.passedOver().isEmpty()) {
            facts.put(
                    "passed_over",
                    files.passedOver().stream()
                            .limit(MOST_LISTED)
                            .map(file -> String.valueOf(file.getFileName()))
                            .toList());
        }
        facts.put("traces", files.traces());
        facts.put("samples", files.samples());
        facts.put("interval_s", first.interval() > 0 ? first.interval() : null);
        facts.put("first_time_s", files.statedFirstTime());
        facts.put("format", first.description().formatCode());
        facts.put("sample_type", first.description().sampleType());
        facts.put("byte_order", first.description().order().equals(ByteOrder.BIG_ENDIAN) ? "big" : "little");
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
        survey.match().ifPresent(match -> {
            facts.put("traces_matched", match.matched());
            facts.put("traces_unmatched", match.unmatched());
            facts.put("unmatched", match.missing().isEmpty() ? null : match.missing());
        });
        facts.put("first_time_s", survey.firstTime());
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
        if (survey.match().isPresent()) {
            facts.put("source_points", survey.sources().size());
            facts.put("receiver_points", survey.receivers().size());
        }
        DoubleSummaryStatistics elevations = Stream.concat(survey.sources().stream(), survey.receivers().stream())
                .mapToDouble(Station::elevation)
                .summaryStatistics();
        if (elevations.getMin() != 0 || elevations.getMax() != 0) {
            facts.put("least_elevation_m", elevations.getMin());
            facts.put("most_elevation_m", elevations.getMax());
        }
        putDepth("source_depth_m", survey.sources(), facts);
        putDepth("receiver_depth_m", survey.receivers(), facts);
        facts.put("assumed", survey.assumptions());
    }

    private static void putDepth(String name, List<Station> stations, Map<String, @Nullable Object> facts) {
        double usual =
                Numbers.median(stations.stream().mapToDouble(Station::depth).toArray());
        if (usual != 0) {
            facts.put(name, usual);
        }
    }
}
