package beamvel.seismic;

import static beamvel.core.tuning.InputTuning.OPPOSITE_BLOWS;

import beamvel.core.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The records that repeat a source point, which are stacked. A blow from the other side reverses shear waves and not
 * compressional ones, so it is subtracted. Traces are numbered as in the line's files.
 */
final class Blows {
    private static final int PAIRS = 24;

    private final Reading reading;
    private final Binning binning;
    /** For the first trace at a place, the others there. */
    private final Map<Integer, int[]> repeats = new HashMap<>();

    private final Set<Integer> reversedRecords = new HashSet<>();
    private final BitSet absorbed = new BitSet();

    /** @param runs members of the binning that share their place, in the order of the files */
    Blows(Reading reading, Binning binning, List<int[]> runs) {
        this.reading = reading;
        this.binning = binning;
        ReadOptions.Blows wanted = reading.options().repetition().blows();
        if (wanted == ReadOptions.Blows.KEEP || !binning.coordinates().paired()) {
            return;
        }
        List<int[]> repeated = runs.stream()
                .map(run -> Arrays.stream(run)
                        .boxed()
                        .sorted(Comparator.comparingInt(this::record))
                        .mapToInt(Integer::intValue)
                        .toArray())
                .filter(run -> run.length > 1
                        && Arrays.stream(run).map(this::record).distinct().count() == run.length)
                .toList();
        if (wanted == ReadOptions.Blows.SUBTRACT) {
            repeated.forEach(run ->
                    IntStream.range(0, run.length / 2).forEach(k -> reversedRecords.add(record(run[2 * k + 1]))));
        } else if (wanted == ReadOptions.Blows.AUTO) {
            findOpposites(repeated);
        }
        int opposite = reversedRecords.size();
        if (repeated.isEmpty()
                || (wanted == ReadOptions.Blows.AUTO
                        && opposite == 0
                        && !(reading.files().files().get(0) instanceof Seg2File))) {
            return;
        }
        for (int[] run : repeated) {
            repeats.put(
                    binning.traces()[run[0]],
                    Arrays.stream(run, 1, run.length)
                            .map(member -> binning.traces()[member])
                            .toArray());
            Arrays.stream(run, 1, run.length).forEach(absorbed::set);
        }
        if (wanted == ReadOptions.Blows.AUTO && opposite > 0) {
            alignPoints(repeated);
        }
        reading.assume(Text.format(
                "Blows at one point are stacked: %d records repeat a point%s. input.blows changes that.",
                absorbed.stream().map(this::record).distinct().count(),
                opposite == 0 ? "" : ", and " + opposite + " of opposite sign are subtracted"));
    }

    private void findOpposites(List<int[]> repeated) {
        NavigableMap<Integer, List<int[]>> pairs = new TreeMap<>();
        for (int[] run : repeated) {
            for (int k = 1; k < run.length; k++) {
                pairs.computeIfAbsent(record(run[k]), record -> new ArrayList<>())
                        .add(new int[] {run[0], run[k]});
            }
        }
        pairs.forEach((record, all) -> {
            double likeness = Arrays.stream(Probe.indices(all.size(), PAIRS))
                    .mapToObj(all::get)
                    .mapToDouble(pair -> sign(record(pair[0]))
                            * Waveform.likeness(
                                    reading.samples(binning.traces()[pair[0]]),
                                    reading.samples(binning.traces()[pair[1]])))
                    .average()
                    .orElseThrow();
            if (likeness < OPPOSITE_BLOWS) {
                reversedRecords.add(record);
            }
        });
    }

    /** A crew does not always strike the same side first, so each point gets the sign of the one before it. */
    private void alignPoints(List<int[]> repeated) {
        NavigableMap<Long, List<int[]>> points = new TreeMap<>();
        repeated.forEach(run -> points.computeIfAbsent(
                        Math.round(100 * binning.source(run[0])), key -> new ArrayList<>())
                .add(run));
        List<int[]> before = List.of();
        for (List<int[]> here : points.values()) {
            List<int[]> last = before;
            double likeness = Arrays.stream(Probe.indices(last.isEmpty() ? 0 : here.size(), PAIRS))
                    .map(i -> here.get(i)[0])
                    .mapToDouble(member -> {
                        int twin = Collections.min(
                                last,
                                Comparator.comparingDouble(run ->
                                        Math.abs(binning.halfOffsets()[run[0]] - binning.halfOffsets()[member])))[0];
                        return Waveform.likeness(
                                stack(binning.traces()[member], reading::samples),
                                stack(binning.traces()[twin], reading::samples));
                    })
                    .average()
                    .orElse(0);
            if (likeness < OPPOSITE_BLOWS) {
                here.stream()
                        .flatMapToInt(Arrays::stream)
                        .map(this::record)
                        .distinct()
                        .forEach(record -> {
                            if (!reversedRecords.remove(record)) {
                                reversedRecords.add(record);
                            }
                        });
            }
            before = here;
        }
    }

    /** Whether a member of the binning is stacked into another. */
    boolean isAbsorbed(int member) {
        return absorbed.get(member);
    }

    /** The signed mean of a trace and its repeats. */
    float[] stack(int trace, IntFunction<float[]> samples) {
        int[] others = repeats.get(trace);
        if (others == null && reversedRecords.isEmpty()) {
            return samples.apply(trace);
        }
        int[] all = IntStream.concat(IntStream.of(trace), others == null ? IntStream.empty() : Arrays.stream(others))
                .toArray();
        float[] sum = new float[0];
        for (int blow : all) {
            float[] next = samples.apply(blow);
            float weight = sign(reading.headers().get(HeaderField.RECORD, blow)) / (float) all.length;
            sum = Arrays.copyOf(sum, Math.max(sum.length, next.length));
            for (int i = 0; i < next.length; i++) {
                sum[i] += weight * next[i];
            }
        }
        return sum;
    }

    private int sign(int record) {
        return reversedRecords.contains(record) ? -1 : 1;
    }

    private int record(int member) {
        return reading.headers().get(HeaderField.RECORD, binning.traces()[member]);
    }
}
