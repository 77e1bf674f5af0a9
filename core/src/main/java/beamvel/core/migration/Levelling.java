package beamvel.core.migration;

import beamvel.core.Gather;
import beamvel.core.Station;
import beamvel.core.signal.TraceStep;
import java.util.Arrays;

/** Puts all stations on flat ground, for a line whose elevations are to be ignored. The samples stay as they are. */
public record Levelling(double elevation) implements TraceStep {
    public Station move(Station station) {
        return new Station(station.index(), station.position(), elevation, station.depth());
    }

    @Override
    public Gather apply(Gather gather) {
        return new Gather(
                gather.time(),
                gather.midpoints(),
                gather.halfOffsets(),
                gather.traces(),
                move(gather.sources()),
                move(gather.receivers()));
    }

    private Station[] move(Station[] stations) {
        return Arrays.stream(stations).map(this::move).toArray(Station[]::new);
    }
}
