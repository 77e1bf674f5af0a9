package beamvel.seismic;

import beamvel.core.BadInputException;
import beamvel.core.Gather;
import beamvel.core.GatherSource;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.Station;
import beamvel.core.Warning;
import beamvel.core.model.VelocityProfile;
import beamvel.core.work.Team;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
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
    private final Optional<Match> match;
    private final IntUnaryOperator storedOffsets;
    private final GatherIndex index;
    private final ProbedGathers probe;
    private final TraceReader reader;
    private final Line line;
    private final LineFrame frame;
    private final StationTable sources;
    private final StationTable receivers;
    private final Groups bySource;
    private final List<Warning> warnings;
    private final List<Warning> contradictions;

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
        warnings.addAll(files.warnings());
        return new Survey(MendedHeaders.of(Reading.of(files, options, warnings::add)), warnings);
    }

    private Survey(MendedHeaders mended, List<Warning> found) {
        reading = mended.reading();
        match = mended.match();
        storedOffsets = mended.storedOffsets();
        Binning binning = Binning.of(reading, mended.live());
        LineChecks.requireMovingSource(reading, binning);
        index = GatherIndex.of(reading, binning);
        probe = new ProbedGathers(reading, index);
        reader = new TraceReader(
                reading,
                Arrays.stream(index.groups().members())
                        .map(i -> binning.traces()[i])
                        .toArray(),
                probe.restoredTimes());
        line = index.line(reader.time());
        frame = index.frame();
        List<StationTable> stations = Team.all(List.of(
                () -> new StationTable(
                        traceCount(),
                        this::sourcePosition,
                        trace -> reader.statics().source(inFiles(trace), sourcePosition(trace))),
                () -> new StationTable(
                        traceCount(),
                        trace -> binning.receiver(member(trace)),
                        trace -> reader.statics().receiver(inFiles(trace), binning.receiver(member(trace))))));
        sources = stations.get(0);
        receivers = stations.get(1);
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
        int ofHeaders = found.size();
        checkSamples(found);
        contradictions = List.copyOf(found.subList(ofHeaders, found.size()));
        reader.relief.ifPresent(found::add);
        warnings = List.copyOf(found);
    }

    /** The checks run side by side, and their warnings keep their order. */
    private void checkSamples(List<Warning> found) {
        int first = found.size();
        List<Warning> ofMoveout = new ArrayList<>();
        List<Warning> ofShots = new ArrayList<>();
        Team.together(
                () -> SampleChecks.alreadyCorrected(line, this).ifPresent(ofMoveout::add),
                probe::check,
                () -> checkShotPositions(reading.warning(ofShots::add)));
        found.addAll(first, ofMoveout);
        found.addAll(ofShots);
    }

    private void checkShotPositions(Reading checked) {
        if (index.binning().coordinates().paired()) {
            ArrivalChecks.shotPositions(
                    checked,
                    bySource.count(),
                    shot -> probe.waveforms(Arrays.stream(ArrivalChecks.thinned(tracesOfShot(shot)))
                            .map(this::member)
                            .toArray()));
        }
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

    /** Those of the warnings in which the traces contradict how they are read. Each would explain a poor fit. */
    public List<Warning> contradictions() {
        return contradictions;
    }

    /** The warnings for a method that does or does not honour relief. */
    public List<Warning> warnings(boolean reliefHonoured) {
        return warnings.stream()
                .filter(warning -> !(reliefHonoured && reader.relief.equals(Optional.of(warning))))
                .toList();
    }

    /** The 3200 characters of the first file's text header; empty for Seismic Unix. */
    public Optional<String> textHeader() {
        return reading.files().fileHeader().map(FileHeader::text);
    }

    /** What the files did not say and was taken for granted, in sentences. */
    public List<String> assumptions() {
        return List.copyOf(reading.assumptions());
    }

    /** How geometry from outside the headers met the traces; empty if there is none. */
    public Optional<Match> match() {
        return match;
    }

    /** The time of the first sample in the files. */
    public double firstTime() {
        return reader.firstTime();
    }

    /** The usual stacking velocity of the reflections in a few gathers, in m/s, from a scan of all that are possible. */
    public double usualVelocity() {
        return probe.coherence().velocity();
    }

    /**
     * How well a model lines up the reflections in a few gathers, as a share of what the best velocities do.
     *
     * @param profileAt the model below the ground at a position
     * @param tolerance by which its RMS velocity may be off, as a fraction
     */
    public double agreementWith(DoubleFunction<VelocityProfile> profileAt, double tolerance) {
        return probe.agreement(profileAt, tolerance);
    }

    /** The CDP and offset fields in the files, beside what this survey made of them. */
    public StoredSorting storedSorting() {
        return new StoredSorting(reading, index.binning(), storedOffsets);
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
        if (HeaderField.HEIGHTS.contains(field)) {
            return reading.height(field, inFiles(trace));
        }
        return HeaderField.TIMES.contains(field)
                ? reading.headers().seconds(field, inFiles(trace))
                : reading.headers().get(field, inFiles(trace));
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
        return index.blows().stack(inFiles(trace), reader::read);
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
