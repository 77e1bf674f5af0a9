package beamvel.seismic;

import beamvel.core.Axis;
import beamvel.core.BadInputException;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.model.VelocityModel;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads interval velocity in depth from SEG-Y or SU with one trace per position, such as {@code velocity.sgy}. */
public final class VelocityReader {
    private static final double SLOWEST = 50;
    private static final double FASTEST = 15_000;
    /** Other programs put the depth step in the interval field as it is, or times 1000. No grid is as fine as this. */
    private static final int LEAST_THOUSANDTHS = 100;
    /** Where Seismic Unix keeps d1 and f1, the step and origin of an axis that is not time. */
    private static final int SU_STEP_AT = 180;

    private static final int SU_DEPTH_CODE = 130;

    /** The file's traces and the survey's midpoints on one scale. */
    private record Places(double[] traces, double[] midpoints) {
        boolean overlap() {
            return Numbers.quantile(traces, 0) <= midpoints[midpoints.length - 1] + 1
                    && Numbers.quantile(traces, 1) >= midpoints[0] - 1;
        }

        boolean distinct() {
            return Arrays.stream(traces).distinct().count() == traces.length;
        }
    }

    private final SeismicFile file;
    private final HeaderTable headers;
    private final int[] all;
    private final boolean own;
    /** Metres in the file's unit of depth. */
    private final double unit;

    private VelocityReader(SeismicFile file) {
        this.file = file;
        long cells = (long) file.layout().traces() * file.layout().samples();
        Limits.require(file.name(), "the number of cells", (double) cells, Limits.MODEL_CELLS, "Give a coarser model.");
        Limits.requireHeap(
                file.name(),
                "the model",
                2L * Float.BYTES * cells
                        + (long) LineFiles.BYTES_PER_TRACE * file.layout().traces());
        headers = new HeaderTable(List.of(file), Map.of());
        all = IntStream.range(0, headers.count()).toArray();
        String text = file.fileHeader().map(FileHeader::text).orElse("");
        own = text.startsWith(SegyWriter.SIGNATURE, 4);
        if (own && !text.contains(SegyWriter.IN_METRES) && !text.contains(SegyWriter.IN_FEET)) {
            throw refusal("this file is in time, not in depth.", "Give the run's velocity.sgy.");
        }
        boolean feet = own
                ? text.contains(SegyWriter.IN_FEET)
                : file.fileHeader().filter(FileHeader::feet).isPresent();
        unit = feet ? MapScale.FOOT : 1;
    }

    /** The model under each midpoint of the survey. Beyond the file's ends, its edge traces hold. */
    public static VelocityModel read(Path path, Survey survey) {
        try (SeismicFile file = SeismicFile.open(path)) {
            return new VelocityReader(file).under(survey);
        }
    }

    private VelocityModel under(Survey survey) {
        float[][] traces = Arrays.stream(all).mapToObj(file::samples).toArray(float[][]::new);
        double scale = velocityUnit(traces);
        Axis stored = depths();
        Axis depth = stored.origin() == 0 ? stored : Axis.covering(0, Math.max(0, stored.last()), stored.step());
        Limits.require(file.name(), "the number of depths", depth.count(), Limits.SAMPLES, "Check the first depth.");
        Places places = places(survey);
        int[] order = Arrays.stream(all)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> places.traces()[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        VelocityModel model =
                new VelocityModel(Numbers.tabulate(order.length, i -> places.traces()[order[i]]), depth, i -> {
                    float[] trace = traces[order[i]];
                    double[] values = Numbers.tabulate(trace.length, k -> scale * trace[k]);
                    return Numbers.tabulate(
                            depth.count(), k -> Numbers.interpolate(values, k - stored.origin() / stored.step()));
                });
        return new VelocityModel(
                survey.line().positions(), depth, Section.columnsAt(model, i -> places.midpoints()[i]));
    }

    /** The m/s in one unit of the samples, which may be km/s. */
    private double velocityUnit(float[][] traces) {
        DoubleSummaryStatistics range = Arrays.stream(traces)
                .flatMapToDouble(trace -> IntStream.range(0, trace.length).mapToDouble(k -> trace[k]))
                .summaryStatistics();
        double scale = unit * (!own && range.getMax() < SLOWEST ? 1000 : 1);
        if (scale * range.getMin() < SLOWEST || scale * range.getMax() > FASTEST) {
            throw refusal(
                    Text.format(
                            "its values, %s to %s, are not velocities.",
                            Text.number(range.getMin()), Text.number(range.getMax())),
                    Text.format(
                            "Give interval velocity in depth, from %.0f to %.0f m/s in every cell.", SLOWEST, FASTEST));
        }
        return scale;
    }

    private Axis depths() {
        int count = file.layout().samples();
        double field = file.statedInterval().chosen();
        if (!file.layout().segy() && (field == 0 || headers.get(HeaderField.TRACE_CODE, 0) == SU_DEPTH_CODE)) {
            ByteBuffer header = file.headerBytes(0);
            float step = header.getFloat(SU_STEP_AT);
            float first = header.getFloat(SU_STEP_AT + Float.BYTES);
            if (step >= 1e-3 && step <= 1e3 && Math.abs(first) < 1e5) {
                return new Axis(count, first, step);
            }
        }
        if (field == 0) {
            throw refusal("it states no depth step.", "Put the step in millimetres in its sample interval fields.");
        }
        return new Axis(
                count,
                unit * 1e3 * headers.seconds(HeaderField.DELAY, 0),
                unit * (own || field >= LEAST_THOUSANDTHS ? field / 1e3 : field));
    }

    private Places places(Survey survey) {
        Line line = survey.line();
        if (all.length == 1) {
            return new Places(new double[1], line.positions());
        }
        Optional<Places> mapped = survey.frame().scale().flatMap(scale -> onMap(survey, scale));
        Places places = mapped.orElseGet(() -> new Places(
                Numbers.tabulate(all.length, i -> headers.get(HeaderField.CDP, i)),
                Numbers.tabulate(line.count(), i -> line.cdps()[i])));
        if (!places.distinct()) {
            throw refusal(
                    "several of its traces have the same place.",
                    "Give one trace for each position, with CDP X and Y or a CDP number.");
        }
        if (!places.overlap()) {
            throw refusal(
                    "its " + (mapped.isPresent() ? "coordinates" : "CDP numbers") + " lie outside the survey's.",
                    "Give a model of this line, in the survey's coordinates or with none.");
        }
        return places;
    }

    private Optional<Places> onMap(Survey survey, MapScale surveyScale) {
        if (own && file.fileHeader().orElseThrow().text().contains(SegyWriter.UNMAPPED)) {
            return Optional.empty();
        }
        MapScale scale = surveyScale.unit().angular()
                ? new MapScale(
                        MapScale.Unit.angleOf(headers.get(HeaderField.COORDINATE_UNITS, 0))
                                .orElse(surveyScale.unit()),
                        surveyScale.eastMetres(),
                        surveyScale.northMetres())
                : surveyScale;
        return Stream.of(
                        List.of(HeaderField.CDP_X, HeaderField.CDP_Y),
                        List.of(HeaderField.SOURCE_X, HeaderField.SOURCE_Y),
                        List.of(HeaderField.RECEIVER_X, HeaderField.RECEIVER_Y))
                .filter(pair -> pair.stream().anyMatch(field -> headers.varies(field, all)))
                .findFirst()
                .map(pair -> new Places(
                        Numbers.tabulate(
                                all.length,
                                i -> survey.frame()
                                        .positionOf(scale.toMetres(headers.point(pair.get(0), pair.get(1), i)))),
                        survey.line().positions()));
    }

    private BadInputException refusal(String cause, String cure) {
        return new BadInputException(file.name() + ": " + cause, cure);
    }
}
