package beamvel.app.land;

import beamvel.app.beam.BeamJob;
import beamvel.app.job.RunView;
import beamvel.core.Numbers;
import beamvel.core.Station;
import beamvel.core.Text;
import beamvel.core.land.NearSurface;
import beamvel.core.model.VelocityModel;
import beamvel.core.refraction.LandLine;
import beamvel.core.tomo.BeamTomography;
import beamvel.seismic.Point;
import beamvel.seismic.Survey;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Each station's delay that the velocity model does not explain, in seconds. */
record StaticsFile(LandLine land, double[] sourceDelays, double[] receiverDelays) {
    static final String NAME = "statics.csv";

    static StaticsFile of(RunView<BeamTomography> run, NearSurface near) {
        VelocityModel rock = BeamJob.medium(run, run.lastIteration())
                .under(run.survey().line().positions());
        VelocityModel drawn = near.drawnInto(rock);
        BiFunction<List<Station>, double[], double[]> delays = (stations, shifts) -> Numbers.tabulate(
                shifts.length,
                i -> near.unexplained(stations.get(i), shifts[i], run.method().surface(), rock, drawn));
        return new StaticsFile(
                near.land(),
                delays.apply(near.land().sources(), near.correction().sources().shifts()),
                delays.apply(
                        near.land().receivers(), near.correction().receivers().shifts()));
    }

    String render(Survey survey) {
        return "kind,x,y,elevation_m,delay_ms\n" + rows("source", land.sources(), sourceDelays, survey::sourceOnMap)
                + rows("receiver", land.receivers(), receiverDelays, survey::receiverOnMap);
    }

    private static String rows(String kind, List<Station> stations, double[] delays, IntFunction<Point> onMap) {
        return stations.stream()
                .map(station -> {
                    Point place = onMap.apply(station.index());
                    return Text.format(
                            "%s,%s,%s,%.2f,%.2f\n",
                            kind,
                            coordinate(place.east()),
                            coordinate(place.north()),
                            station.elevation(),
                            1e3 * delays[station.index()]);
                })
                .collect(Collectors.joining());
    }

    /** With the digits that degrees need. */
    private static String coordinate(double value) {
        return BigDecimal.valueOf(Math.round(1e7 * value), 7)
                .stripTrailingZeros()
                .toPlainString();
    }
}
