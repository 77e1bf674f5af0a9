package beamvel.seismic;

import beamvel.core.Station;
import beamvel.core.work.Span;
import beamvel.core.work.Team;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** The sources or the receivers of a line, in order of position, and which of them each trace has. */
final class StationTable {
    /** Positions that differ by less than this many metres are one station. */
    private static final double RESOLUTION = 0.01;

    private static final int TRACES_PER_PART = 4096;

    private final List<Station> stations;
    private final int[] byTrace;
    private final int[] firstTraces;

    /** @param placed where a trace's headers put its station */
    StationTable(int traces, IntToDoubleFunction position, IntFunction<Station> placed) {
        double first = position.applyAsDouble(0);
        int[] keys = new int[traces];
        Team.inParts(traces, 1, (from, to) -> {
            for (int trace = from; trace < to; trace++) {
                keys[trace] = (int) Math.rint((position.applyAsDouble(trace) - first) / RESOLUTION);
            }
        });
        int[] distinct = distinct(keys);
        Team.inParts(traces, 1, (from, to) -> {
            for (int trace = from; trace < to; trace++) {
                keys[trace] = Arrays.binarySearch(distinct, keys[trace]);
            }
        });
        Station[] found = new Station[distinct.length];
        byTrace = keys;
        firstTraces = new int[distinct.length];
        for (int trace = 0; trace < traces; trace++) {
            int index = byTrace[trace];
            if (found[index] == null) {
                firstTraces[index] = trace;
                Station station = placed.apply(trace);
                found[index] = new Station(index, station.position(), station.elevation(), station.depth());
            }
        }
        stations = List.of(found);
    }

    /** Rising. Neighbouring traces share most of their stations, so little is left once each part has dropped its repeats. */
    private static int[] distinct(int[] keys) {
        List<Span> parts = new Span(0, keys.length).split(1 + keys.length / TRACES_PER_PART);
        return withoutRepeats(Team.each(
                        parts.size(),
                        i -> withoutRepeats(Arrays.copyOfRange(
                                keys, parts.get(i).first(), parts.get(i).last() + 1)))
                .stream()
                .flatMapToInt(Arrays::stream)
                .toArray());
    }

    /** Sorts its argument. */
    private static int[] withoutRepeats(int[] keys) {
        Arrays.sort(keys);
        int count = 0;
        for (int key : keys) {
            if (count == 0 || key != keys[count - 1]) {
                keys[count++] = key;
            }
        }
        return Arrays.copyOf(keys, count);
    }

    List<Station> all() {
        return stations;
    }

    Station of(int trace) {
        return stations.get(byTrace[trace]);
    }

    /** One of the traces of a station. */
    int traceAt(int station) {
        return firstTraces[station];
    }

    /** The traces of each station. */
    Groups traces() {
        return Groups.of(byTrace);
    }
}
