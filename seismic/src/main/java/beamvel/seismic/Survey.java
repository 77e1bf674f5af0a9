package beamvel.seismic;

import beamvel.core.BadInputException;
import beamvel.core.Gather;
import beamvel.core.GatherSource;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.Station;
import beamvel.core.Text;
import beamvel.core.Warning;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A line that can be processed: its live traces indexed into midpoint gathers, which are read on demand. Lengths are
 * in metres, and time starts at 0.
 */
public final class Survey implements GatherSource, AutoCloseable {
    /** A hyperbola passes through any two traces. */
    public static final int LEAST_FOLD = 3;

    private final Reading reading;
    private final GatherIndex index;
    private final TraceReader reader;
    private final Line line;
    private final LineFrame frame;
    private final StationTable sources;
    private final StationTable receivers;
    private final Groups bySource;
    private final List<Warning> warnings;

    /** Opens and indexes a line, or refuses one that has no moveout to measure. */
    public static Survey open(List<Path> paths, ReadOptions options) {
        LineFiles files = LineFiles.open(paths, options.coding());
        List<Warning> warnings = new ArrayList<>();
        try {
            return of(files, options, warnings);
        } catch (RuntimeException e) {
            files.close();
            if (e instanceof BadInputException && !warnings.isEmpty()) {
                throw new BadInputException(
                        String.valueOf(e.getMessage()),
                        warnings.stream()
                                .map(warning -> "Warning: " + warning.text())
                                .collect(Collectors.joining("\n")));
            }
            throw e;
        }
    }

    /**
     * Indexes open files, which the survey closes with itself.
     *
     * @param warnings receives what is found, even if the line is then refused
     */
    public static Survey of(LineFiles files, ReadOptions options, List<Warning> warnings) {
        for (SeismicFile file : files.files()) {
            warnings.addAll(file.warnings());
            SampleChecks.mislabelledFloats(file).ifPresent(warnings::add);
        }
        return new Survey(Reading.of(files, options, warnings::add), warnings);
    }

    private Survey(Reading reading, List<Warning> found) {
        this.reading = reading;
        Binning binning = Binning.of(reading, liveTraces(reading));
        index = GatherIndex.of(reading, binning);
        reader = new TraceReader(
                reading,
                Arrays.stream(index.groups().members())
                        .map(i -> binning.traces()[i])
                        .toArray());
        line = index.line(reader.time());
        frame = index.frame();
        sources = new StationTable(
                traceCount(),
                this::sourcePosition,
                trace -> reader.statics().source(inFiles(trace), sourcePosition(trace)));
        receivers = new StationTable(
                traceCount(),
                trace -> binning.receiver(member(trace)),
                trace -> reader.statics().receiver(inFiles(trace), binning.receiver(member(trace))));
        bySource = sources.traces();
        GatherIndex.requireRoom(
                reading,
                Arrays.stream(line.folds()).max().orElseThrow(),
                line.time().count());
        LineChecks.requireFold(reading, binning, line);
        LineChecks.warnIfCrooked(reading, frame, line);
        if (!line.positioned()) {
            reading.warn(
                    "The file has no coordinates, so dips are unknown and an inversion gives a layered model.",
                    "Give the metres between CDP numbers: --set geometry.cmp-spacing=12.5");
        }
        SampleChecks.alreadyCorrected(line, this).ifPresent(found::add);
        reader.relief.ifPresent(found::add);
        warnings = List.copyOf(found);
    }

    private static int[] liveTraces(Reading reading) {
        HeaderTable headers = reading.headers();
        int[] live = IntStream.range(0, headers.count())
                .filter(trace -> isLive(headers.get(HeaderField.TRACE_CODE, trace)))
                .toArray();
        if (live.length == 0) {
            throw reading.refusal(
                    Text.format(
                            "every trace is marked as dead, auxiliary or not in time; the first has trace code %d.",
                            headers.get(HeaderField.TRACE_CODE, 0)),
                    "If they are seismic traces, ignore the code: --set headers.trace-code=0");
        }
        return live;
    }

    /**
     * Codes 11, 12 and 15 are pressure and vertical sensors. The others from 2 to 41 are dead, auxiliary, horizontal
     * or in depth, and Seismic Unix marks transformed traces from 109 to 130. Any other code says nothing.
     */
    private static boolean isLive(int code) {
        return code == 11 || code == 12 || code == 15 || !((code >= 2 && code <= 41) || (code >= 109 && code <= 130));
    }

    public Line line() {
        return line;
    }

    public LineFrame frame() {
        return frame;
    }

    public List<Warning> warnings() {
        return warnings;
    }

    /** The warnings for a method that does or does not honour relief. */
    public List<Warning> warnings(boolean reliefHonoured) {
        return warnings.stream()
                .filter(warning -> !(reliefHonoured && reader.relief.equals(Optional.of(warning))))
                .toList();
    }

    /** The 3200 characters of the first file's text header; empty for Seismic Unix. */
    public Optional<String> textHeader() {
        return reading.files().files().get(0).fileHeader().map(FileHeader::text);
    }

    /** Whether the input counts its offsets in feet. */
    public boolean inFeet() {
        return reading.feet();
    }

    @Override
    public Gather read(int gather) {
        int first = index.groups().starts()[gather];
        int[] traces =
                IntStream.range(first, first + index.groups().size(gather)).toArray();
        return gatherOf(traces, j -> index.midpoint(gather, member(traces[j])));
    }

    @Override
    public Gather shot(int source) {
        int[] traces = tracesOfShot(source);
        return gatherOf(traces, j -> index.binning().midpoints()[member(traces[j])]);
    }

    private Gather gatherOf(int[] traces, IntToDoubleFunction midpoint) {
        return new Gather(
                line.time(),
                Numbers.tabulate(traces.length, midpoint),
                Numbers.tabulate(traces.length, j -> index.halfOffset(member(traces[j]))),
                Arrays.stream(traces).mapToObj(this::samples).toArray(float[][]::new),
                Arrays.stream(traces).mapToObj(sources::of).toArray(Station[]::new),
                Arrays.stream(traces).mapToObj(receivers::of).toArray(Station[]::new));
    }

    /** In order of position. */
    public List<Station> sources() {
        return sources.all();
    }

    /** In order of position. */
    public List<Station> receivers() {
        return receivers.all();
    }

    /** A source's x and y in the input's own coordinates and unit; its position and 0 if the input has none. */
    public Point sourceOnMap(int station) {
        return index.binning().onMap(member(sources.traceAt(station)), false);
    }

    /** As {@link #sourceOnMap}. */
    public Point receiverOnMap(int station) {
        return index.binning().onMap(member(receivers.traceAt(station)), true);
    }

    /** The traces in use, which {@link #geometry}, {@link #header} and {@link #samples} number from 0. */
    public int traceCount() {
        return index.groups().members().length;
    }

    public TraceGeometry geometry(int trace) {
        return new TraceGeometry(
                sourcePosition(trace),
                receiverPosition(trace),
                reader.statics().sourceDepth(inFiles(trace)),
                reader.statics().receiverDepth(inFiles(trace)));
    }

    /** A field of a trace's header, with its scalar and in SI units if it is a height or a time. */
    public double header(HeaderField field, int trace) {
        return switch (field) {
            case SOURCE_ELEVATION, RECEIVER_ELEVATION, SOURCE_DEPTH, SOURCE_WATER_DEPTH, RECEIVER_WATER_DEPTH ->
                reading.height(field, inFiles(trace));
            case UPHOLE_TIME, SOURCE_STATIC, RECEIVER_STATIC, TOTAL_STATIC, DELAY ->
                reading.headers().seconds(field, inFiles(trace));
            default -> reading.headers().get(field, inFiles(trace));
        };
    }

    /** The traces of each shot: shots in order of position, and a shot's traces in order of receiver position. */
    public int[][] shots() {
        return IntStream.range(0, bySource.count()).mapToObj(this::tracesOfShot).toArray(int[][]::new);
    }

    private int[] tracesOfShot(int source) {
        return Arrays.stream(bySource.get(source))
                .boxed()
                .sorted(Comparator.comparingDouble(trace -> index.binning().halfOffsets()[member(trace)]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** A trace on the line's time axis. */
    public float[] samples(int trace) {
        return reader.read(inFiles(trace));
    }

    private double sourcePosition(int trace) {
        return index.binning().source(member(trace));
    }

    private double receiverPosition(int trace) {
        return sourcePosition(trace) + 2 * index.binning().halfOffsets()[member(trace)];
    }

    private int member(int trace) {
        return index.groups().members()[trace];
    }

    private int inFiles(int trace) {
        return index.binning().traces()[member(trace)];
    }

    @Override
    public void close() {
        reading.files().close();
    }
}
