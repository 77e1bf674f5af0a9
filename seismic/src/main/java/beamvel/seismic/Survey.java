package beamvel.seismic;

import beamvel.core.Axis;
import beamvel.core.BadInputException;
import beamvel.core.Gather;
import beamvel.core.GatherSource;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.Warning;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A line that can be processed: its traces indexed into midpoint gathers, which are read on demand. */
public final class Survey implements GatherSource, AutoCloseable {
    private final SeismicFile file;
    private final List<TraceHeader> headers;
    private final Binning binning;
    private final int[][] gathers;
    private final Line line;
    private final List<Warning> warnings = new ArrayList<>();

    /** Opens and indexes a line, or refuses one that has no moveout to measure. */
    public static Survey open(List<Path> paths, ReadOptions options) {
        if (paths.size() != 1) {
            throw new BadInputException(
                    "a line must be one file, but " + paths.size() + " were given.", "Join them first.");
        }
        SeismicFile file = SeismicFile.open(paths.get(0));
        try {
            return new Survey(file, options);
        } catch (RuntimeException e) {
            file.close();
            throw e;
        }
    }

    private Survey(SeismicFile file, ReadOptions options) {
        this.file = file;
        if (file.layout().interval() == 0) {
            throw new BadInputException(
                    file.name() + ": the file states no sample interval.", "Set it in the headers.");
        }
        headers = file.headers();
        binning = Binning.of(headers, options);
        if (Numbers.maxAbs(binning.halfOffsets()) == 0) {
            throw new BadInputException(
                    Text.format(
                            "%s: all %d traces have offset 0 and no coordinates, so there is no moveout to measure.",
                            file.name(), headers.size()),
                    "Give prestack data with its geometry in the trace headers.");
        }
        gathers = IntStream.range(0, headers.size())
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(i -> binning.halfOffsets()[i])
                        .thenComparingDouble(i -> binning.midpoints()[i]))
                .collect(Collectors.groupingBy(i -> binning.cdps()[i], TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(traces -> traces.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        line = describeLine();
        if (line.fullFold() < 3) {
            throw new BadInputException(
                    Text.format(
                            "%s: the midpoint gathers have a fold of only %d, as in a single shot or a stack.",
                            file.name(), line.fullFold()),
                    "Give a prestack line with several offsets at each midpoint.");
        }
        if (!line.positioned()) {
            warnings.add(new Warning(
                    "The file has no coordinates, so dips are unknown and the model is layered.",
                    "Give the metres between CDP numbers: --set geometry.cmp-spacing=12.5"));
        }
    }

    private Line describeLine() {
        int count = gathers.length;
        double[] halfOffsets = binning.halfOffsets();
        double[] positions = Numbers.tabulate(
                count,
                g -> Arrays.stream(gathers[g])
                        .mapToDouble(i -> binning.midpoints()[i])
                        .average()
                        .orElse(0));
        double spacing = count == 1
                ? binning.spacing()
                : Numbers.median(Numbers.tabulate(count - 1, g -> positions[g + 1] - positions[g]));
        double delay = headers.stream().mapToDouble(TraceHeader::delay).min().orElse(0);
        return new Line(
                new Axis(file.layout().samples(), delay, file.layout().interval()),
                Arrays.stream(gathers)
                        .mapToInt(traces -> binning.cdps()[traces[0]])
                        .toArray(),
                positions,
                spacing,
                binning.positioned() || count == 1,
                Arrays.stream(gathers).mapToInt(traces -> traces.length).toArray(),
                Numbers.tabulate(count, g -> halfOffsets[gathers[g][0]]),
                Numbers.tabulate(count, g -> halfOffsets[gathers[g][gathers[g].length - 1]]));
    }

    public Line line() {
        return line;
    }

    public LineFrame frame() {
        return binning.frame();
    }

    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public Gather read(int index) {
        int[] traces = gathers[index];
        return new Gather(
                line.time(),
                Numbers.tabulate(traces.length, j -> binning.midpoints()[traces[j]]),
                Numbers.tabulate(traces.length, j -> binning.halfOffsets()[traces[j]]),
                Arrays.stream(traces).mapToObj(this::samples).toArray(float[][]::new));
    }

    /** The live traces, which {@link #geometry} and {@link #samples} number from 0. */
    public int traceCount() {
        return headers.size();
    }

    public TraceGeometry geometry(int trace) {
        TraceHeader header = headers.get(trace);
        double towardReceiver = frame().positionOf(header.receiver()) - frame().positionOf(header.source());
        double half =
                Math.copySign(binning.halfOffsets()[trace], towardReceiver != 0 ? towardReceiver : header.offset());
        double midpoint = binning.midpoints()[trace];
        return new TraceGeometry(midpoint - half, midpoint + half, header.sourceDepth(), header.receiverDepth());
    }

    /** The traces of each shot: shots in order of position, and a shot's traces in order of receiver position. */
    public int[][] shots() {
        return IntStream.range(0, traceCount())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> geometry(i).receiver()))
                .collect(Collectors.groupingBy(
                        i -> Math.round(100 * geometry(i).source()), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(traces -> traces.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }

    /** A trace on the line's time axis. */
    public float[] samples(int trace) {
        float[] samples = file.samples(trace);
        int late = (int) Math.min(
                samples.length,
                Math.round(line.time().indexOf(headers.get(trace).delay())));
        System.arraycopy(samples, 0, samples, late, samples.length - late);
        Arrays.fill(samples, 0, late, 0);
        return samples;
    }

    @Override
    public void close() {
        file.close();
    }
}
