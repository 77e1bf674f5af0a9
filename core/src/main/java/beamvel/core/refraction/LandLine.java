package beamvel.core.refraction;

import static beamvel.core.tuning.LandTuning.DATUM_SMOOTHING;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.Station;
import beamvel.core.model.Ground;
import beamvel.core.model.Surface;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A line's stations under relief.
 *
 * @param ground through the stations
 * @param smoothed the same without its short hills
 */
public record LandLine(Line line, List<Station> sources, List<Station> receivers, Ground ground, Ground smoothed) {
    public static LandLine of(Line line, List<Station> sources, List<Station> receivers) {
        TreeMap<Double, Double> heights = new TreeMap<>();
        Stream.concat(sources.stream(), receivers.stream())
                .forEach(station -> heights.put(station.position(), station.elevation()));
        double highest = Collections.max(heights.values());
        if (highest == Collections.min(heights.values())) {
            return new LandLine(line, sources, receivers, Ground.level(highest), Ground.level(highest));
        }
        Ground ground = new Ground(
                Math.ceil(highest),
                heights.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                heights.values().stream().mapToDouble(Double::doubleValue).toArray());
        double width = DATUM_SMOOTHING * 2 * line.farHalfOffset();
        Axis along = Axis.covering(heights.firstKey(), heights.lastKey(), width / 8);
        double[] smooth = Grid.of(along, new Axis(1, 0, 1), (x, z) -> ground.elevationAt(x))
                .smoothed(width, 0)
                .values();
        return new LandLine(
                line,
                sources,
                receivers,
                ground,
                new Ground(ground.datum(), Numbers.tabulate(along.count(), along::at), smooth));
    }

    /** Below the datum. */
    public double depthOf(Station station) {
        return ground.datum() - station.elevation() + station.depth();
    }

    public double longestOffset() {
        return 2 * line.farHalfOffset();
    }

    public double receiverSpacing() {
        return receivers.size() < 2
                ? line.spacing()
                : Math.max(
                        line.spacing(),
                        Numbers.median(Numbers.tabulate(
                                receivers.size() - 1,
                                i -> receivers.get(i + 1).position()
                                        - receivers.get(i).position())));
    }

    /** From the first station to the last, and a little beyond. */
    public Axis cover(double step) {
        double first = Math.min(sources.get(0).position(), receivers.get(0).position());
        double last = Math.max(
                sources.get(sources.size() - 1).position(),
                receivers.get(receivers.size() - 1).position());
        return Axis.covering(first - step, last + step, step);
    }

    /**
     * The floating datum, to which traces are shifted and from which the beams' rays start. A shift gives a trace time but no
     * moveout, so it lies where the shifts are zero on average: at the stations' smoothed equivalent depth.
     */
    public Surface floatingDatum(Weathering weathering) {
        double width = DATUM_SMOOTHING * longestOffset();
        Axis along = cover(width / 8);
        double[] positions = Numbers.tabulate(along.count(), along::at);
        double[] depths = new Grid(
                        along,
                        new Axis(1, 0, 1),
                        Numbers.plus(
                                Numbers.plus(
                                        Arrays.stream(positions)
                                                .map(ground::depthAt)
                                                .toArray(),
                                        0.5,
                                        buried(sources, weathering, positions)),
                                0.5,
                                buried(receivers, weathering, positions)))
                .smoothed(width, 0)
                .values();
        return new Surface(
                new Ground(
                        ground.datum(),
                        positions,
                        Arrays.stream(depths)
                                .map(depth -> ground.datum() - depth)
                                .toArray()),
                along,
                depths,
                depths,
                1 / weathering.bedrock());
    }

    private static double[] buried(List<Station> stations, Weathering weathering, double[] positions) {
        double[] places = stations.stream().mapToDouble(Station::position).toArray();
        double[] depths =
                stations.stream().mapToDouble(weathering::equivalentDepth).toArray();
        return Arrays.stream(positions)
                .map(x -> Numbers.interpolate(places, depths, x))
                .toArray();
    }
}
