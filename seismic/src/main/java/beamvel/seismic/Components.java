package beamvel.seismic;

import static beamvel.core.tuning.InputTuning.ALIKE_TRACES;

import beamvel.core.Numbers;
import beamvel.core.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Keeps one of the traces that a record has for each receiver station, where their trace codes do not tell them apart. */
final class Components {
    private static final int PROBED = 24;

    private Components() {}

    /**
     * Returns the members of the binning to leave out.
     *
     * @param runs those that share their place, in the order of the files
     */
    static BitSet surplus(Reading reading, Binning binning, List<int[]> runs, int selected) {
        OptionalInt given = reading.options().repetition().component();
        List<int[]> stations =
                runs.stream().flatMap(run -> byRecord(reading, binning, run)).toList();
        if (2L * stations.stream().mapToInt(station -> station.length).sum() < selected) {
            // Each component may be a record of its own.
            stations = given.isPresent() ? runs : List.of();
        }
        int most = stations.stream().mapToInt(station -> station.length).max().orElse(1);
        if (given.orElse(1) > most) {
            throw reading.refusal(
                    Text.format(
                            "input.component is %d, but no station has more than %s in a record.",
                            given.getAsInt(), Text.count(most, "live trace")),
                    "Choose a lower one. Traces that are coded as horizontal count only with headers.trace-code=0.");
        }
        BitSet surplus = new BitSet();
        if (stations.isEmpty() || (given.isEmpty() && areAlike(reading, binning, stations))) {
            return surplus;
        }
        if (given.isEmpty()) {
            reading.warn(
                    Text.format(
                            "Each station has %d unlike traces in a record, as the components of one geophone are. Only the first is used.",
                            most),
                    "Choose the vertical or pressure component with input.component, from 1 to " + most + ".");
        }
        for (int[] station : stations) {
            IntStream.range(0, station.length)
                    .filter(k -> k != given.orElse(1) - 1)
                    .forEach(k -> surplus.set(station[k]));
        }
        return surplus;
    }

    /** Without coordinates, traces of one offset in one gather may well be of different stations. */
    private static Stream<int[]> byRecord(Reading reading, Binning binning, int[] run) {
        HeaderTable headers = reading.headers();
        Map<List<Integer>, List<Integer>> stations = new LinkedHashMap<>();
        for (int member : run) {
            int record = headers.get(HeaderField.RECORD, binning.traces()[member]);
            int channel = headers.get(HeaderField.CHANNEL, binning.traces()[member]);
            if (binning.coordinates().paired() || (record != 0 && channel != 0)) {
                stations.computeIfAbsent(
                                List.of(record, binning.coordinates().paired() ? 0 : channel), key -> new ArrayList<>())
                        .add(member);
            }
        }
        return stations.values().stream()
                .filter(members -> members.size() > 1)
                .map(members -> members.stream().mapToInt(Integer::intValue).toArray());
    }

    private static boolean areAlike(Reading reading, Binning binning, List<int[]> stations) {
        return ALIKE_TRACES
                < Numbers.median(Arrays.stream(Probe.indices(stations.size(), PROBED))
                        .mapToObj(stations::get)
                        .mapToDouble(station -> {
                            float[] first = reading.samples(binning.traces()[station[0]]);
                            return Arrays.stream(station, 1, Math.min(station.length, PROBED))
                                    .mapToDouble(
                                            other -> Waveform.likeness(first, reading.samples(binning.traces()[other])))
                                    .min()
                                    .orElseThrow();
                        })
                        .toArray());
    }
}
