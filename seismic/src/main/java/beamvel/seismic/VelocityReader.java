package beamvel.seismic;

import beamvel.core.Axis;
import beamvel.core.BadInputException;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.Station;
import beamvel.core.Text;
import beamvel.core.model.VelocityModel;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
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
    private static final int DATUM_AT = 52;
    private static final Pattern TIME_WORDS =
            Pattern.compile("\\b(twt|two.way time|in time|time domain|domain\\W+time)\\b");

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
    private final Line line;
    private final HeaderTable headers;
    private final int[] all;
    private final boolean own;
    /** Metres in the file's unit of depth. */
    private final double unit;

    private VelocityReader(SeismicFile file, Line line) {
        this.file = file;
        this.line = line;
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
        if (isInTime(text)) {
            // Seismic traces are in time too, but that is the lesser fault.
            velocityUnit(new float[][] {file.samples(0)}, 1);
            throw refusal(
                    Text.format(
                            "this file is in time, not in depth: it runs from 0 to %s s. %s",
                            Text.number((file.layout().samples() - 1)
                                    * file.statedInterval().chosen()
                                    / 1e6),
                            lineRange()),
                    own
                            ? "Give the run's velocity.sgy."
                            : "Give interval velocity in depth. If this is, write DEPTH in its textual header.");
        }
        boolean feet = own
                ? text.contains(SegyWriter.IN_FEET)
                : file.fileHeader().filter(FileHeader::feet).isPresent();
        unit = feet ? MapScale.FOOT : 1;
    }

    /** The model under each midpoint of the survey. Beyond the file's ends, its edge traces hold. */
    public static VelocityModel read(Path path, Survey survey) {
        return place(path, survey).under(survey.line()).model();
    }

    /** The model on its own traces. */
    public static PlacedModel place(Path path, Survey survey) {
        try (SeismicFile file = SeismicFile.open(path)) {
            return new VelocityReader(file, survey.line()).along(survey);
        }
    }

    private PlacedModel along(Survey survey) {
        float[][] traces = Arrays.stream(all).mapToObj(file::samples).toArray(float[][]::new);
        double scale = velocityUnit(traces, unit);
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
        return new PlacedModel(model, datum(survey), true);
    }

    /**
     * The datum in bytes 53-56.  A zero there says nothing unless the file is ours, or the ground lies at or below it.
     */
    private OptionalDouble datum(Survey survey) {
        int scalar = headers.get(HeaderField.ELEVATION_SCALAR, 0);
        double stored = file.headerBytes(0).getInt(DATUM_AT);
        double datum = (scalar < 0 ? stored / -scalar : stored * Math.max(1, scalar))
                * (file.fileHeader().filter(FileHeader::feet).isPresent() ? MapScale.FOOT : 1);
        DoubleSummaryStatistics ground =
                survey.receivers().stream().mapToDouble(Station::elevation).summaryStatistics();
        boolean stated = stored != 0 || (scalar != 0 && (own || ground.getMax() <= 0));
        // A line without elevations is recorded on the model's own ground.
        if (stated && ground.getMin() == 0 && ground.getMax() == 0) {
            return OptionalDouble.of(own ? datum - Numbers.median(Numbers.tabulate(all.length, this::groundOf)) : 0);
        }
        return stated ? OptionalDouble.of(datum) : OptionalDouble.empty();
    }

    private double groundOf(int trace) {
        return headers.height(HeaderField.RECEIVER_ELEVATION, trace)
                * (file.fileHeader().filter(FileHeader::feet).isPresent() ? MapScale.FOOT : 1);
    }

    /** Our own files say so. Another is in time if its text says so, or if it has the very samples of the record. */
    private boolean isInTime(String text) {
        if (own) {
            return !text.contains(SegyWriter.IN_METRES) && !text.contains(SegyWriter.IN_FEET);
        }
        String words = text.toLowerCase(Locale.ROOT);
        return !words.contains("depth")
                && (TIME_WORDS.matcher(words).find()
                        || (file.layout().samples() == line.time().count()
                                && Math.abs(file.statedInterval().chosen()
                                                - 1e6 * line.time().step())
                                        < 0.5));
    }

    private String lineRange() {
        return Text.format(
                "The line runs from %.0f to %.0f m (CDP %d to %d), and is recorded to %s s.",
                line.positions()[0],
                line.positions()[line.count() - 1],
                line.cdps()[0],
                line.cdps()[line.count() - 1],
                Text.number(line.time().last()));
    }

    /** The m/s in one unit of the samples, which may be km/s. */
    private double velocityUnit(float[][] traces, double metres) {
        DoubleSummaryStatistics range = Arrays.stream(traces)
                .flatMapToDouble(trace -> IntStream.range(0, trace.length).mapToDouble(k -> trace[k]))
                .summaryStatistics();
        double scale = metres * (!own && range.getMax() < SLOWEST ? 1000 : 1);
        if (!(scale * range.getMin() >= SLOWEST && scale * range.getMax() <= FASTEST)) {
            throw refusal(
                    Text.format(
                            "its values, %s to %s, are not velocities. %s",
                            Text.number(range.getMin()), Text.number(range.getMax()), lineRange()),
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
        if (all.length == 1) {
            return new Places(new double[1], line.positions());
        }
        Optional<Places> mapped = survey.frame().scale().flatMap(scale -> onMap(survey, scale));
        DoubleUnaryOperator positionOfCdp = PlacedModel.positionOfCdp(line);
        Places places = mapped.orElseGet(() -> new Places(
                Numbers.tabulate(all.length, i -> positionOfCdp.applyAsDouble(headers.get(HeaderField.CDP, i))),
                line.positions()));
        if (!places.distinct()) {
            throw refusal(
                    "several of its traces have the same place.",
                    "Give one trace for each position, with CDP X and Y or a CDP number.");
        }
        if (!places.overlap()) {
            throw refusal(
                    Text.format(
                            "its %s lie outside the survey's: it runs from %.0f to %.0f m. %s",
                            mapped.isPresent() ? "coordinates" : "CDP numbers",
                            Numbers.quantile(places.traces(), 0),
                            Numbers.quantile(places.traces(), 1),
                            lineRange()),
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
