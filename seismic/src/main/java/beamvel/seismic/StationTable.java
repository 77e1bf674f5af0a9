package beamvel.seismic;

import beamvel.core.Station;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** The sources or the receivers of a line, in order of position, and which of them each trace has. */
final class StationTable {
    /** Positions that differ by less than this many metres are one station. */
    private static final double RESOLUTION = 0.01;

    private final List<Station> stations;
    private final int[] byTrace;
    private final int[] firstTraces;

    /** @param placed where a trace's headers put its station */
    StationTable(int traces, IntToDoubleFunction position, IntFunction<Station> placed) {
        double first = position.applyAsDouble(0);
        int[] keys = new int[traces];
        Arrays.setAll(keys, trace -> (int) Math.rint((position.applyAsDouble(trace) - first) / RESOLUTION));
        int[] distinct = Arrays.stream(keys).sorted().distinct().toArray();
        Station[] found = new Station[distinct.length];
        byTrace = keys;
        firstTraces = new int[distinct.length];
        for (int trace = 0; trace < traces; trace++) {
            int index = Arrays.binarySearch(distinct, keys[trace]);
            byTrace[trace] = index;
            if (found[index] == null) {
                firstTraces[index] = trace;
                Station station = placed.apply(trace);
                found[index] = new Station(index, station.position(), station.elevation(), station.depth());
            }
        }
        stations = List.of(found);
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
