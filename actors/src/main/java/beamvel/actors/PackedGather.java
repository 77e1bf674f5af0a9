package beamvel.actors;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Station;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;

/**
 * A gather as it travels to a worker: in a few arrays, since a message for each trace and station would cost more than
 * the samples do.
 *
 * @param samples trace after trace
 * @param stations for each trace, the four numbers of its source and the four of its receiver
 */
public record PackedGather(Axis time, double[] midpoints, double[] halfOffsets, float[] samples, double[] stations) {
    private static final int PER_STATION = 4;

    static PackedGather of(Gather gather) {
        int count = gather.time().count();
        float[] samples = new float[gather.fold() * count];
        DoubleBuffer stations = DoubleBuffer.allocate(2 * PER_STATION * gather.fold());
        for (int j = 0; j < gather.fold(); j++) {
            System.arraycopy(gather.traces()[j], 0, samples, j * count, count);
            for (Station station : List.of(gather.sources()[j], gather.receivers()[j])) {
                stations.put(station.index())
                        .put(station.position())
                        .put(station.elevation())
                        .put(station.depth());
            }
        }
        return new PackedGather(gather.time(), gather.midpoints(), gather.halfOffsets(), samples, stations.array());
    }

    Gather unpacked() {
        float[][] traces = new float[midpoints.length][];
        Station[] sources = new Station[traces.length];
        Station[] receivers = new Station[traces.length];
        for (int j = 0; j < traces.length; j++) {
            traces[j] = Arrays.copyOfRange(samples, j * time.count(), (j + 1) * time.count());
            sources[j] = station(2 * j);
            receivers[j] = station(2 * j + 1);
        }
        return new Gather(time, midpoints, halfOffsets, traces, sources, receivers);
    }

    private Station station(int number) {
        int at = PER_STATION * number;
        return new Station((int) stations[at], stations[at + 1], stations[at + 2], stations[at + 3]);
    }
}
