package beamvel.app.land;

import beamvel.core.Numbers;
import beamvel.core.Station;
import beamvel.core.Text;
import beamvel.core.Warning;
import beamvel.core.model.Ground;
import beamvel.seismic.Survey;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The stations of a line with elevations that can be believed, and warnings of those that could not. */
record Elevations(List<Station> sources, List<Station> receivers, List<Warning> warnings) {
    /** No crew lays cable up a steeper slope. */
    private static final double STEEPEST = 1;

    private static final int NEIGHBOURS = 4;
    private static final int MOST_NAMED = 5;
    private static final String CURE =
            "Correct the headers, or name their bytes with headers.source-elevation and headers.receiver-elevation.";

    static Elevations of(Survey survey, boolean flat) {
        List<Station> sources = survey.sources();
        List<Station> receivers = survey.receivers();
        if (flat) {
            double level = Ground.levelWith(receivers).datum();
            return new Elevations(onLevel(sources, level), onLevel(receivers, level), List.of());
        }
        List<Warning> warnings = new ArrayList<>();
        if (isBlank(sources) && isBlank(receivers)) {
            warnings.add(new Warning(
                    "The elevations are missing or all zero, so the ground is taken as flat.",
                    "If it is, set surface.flat=true. Otherwise give them in the headers or with geometry.table."));
        } else if (isBlank(sources) || isBlank(receivers)) {
            boolean ofSources = isBlank(sources);
            warnings.add(new Warning(
                    ofSources
                            ? "The sources' elevations are all zero, so they are taken from the receivers'."
                            : "The receivers' elevations are all zero, so they are taken from the sources'.",
                    CURE));
            List<Station> known = mended(ofSources ? receivers : sources, ofSources ? "receiver" : "source", warnings);
            return new Elevations(
                    ofSources ? standingOn(known, sources) : known,
                    ofSources ? known : standingOn(known, receivers),
                    warnings);
        }
        return new Elevations(mended(sources, "source", warnings), mended(receivers, "receiver", warnings), warnings);
    }

    private static boolean isBlank(List<Station> stations) {
        return stations.stream().allMatch(station -> station.elevation() == 0);
    }

    private static List<Station> onLevel(List<Station> stations, double level) {
        return stations.stream()
                .map(station -> new Station(station.index(), station.position(), level, 0))
                .toList();
    }

    private static List<Station> standingOn(List<Station> known, List<Station> stations) {
        Ground ground = new Ground(
                0,
                known.stream().mapToDouble(Station::position).toArray(),
                known.stream().mapToDouble(Station::elevation).toArray());
        return stations.stream()
                .map(station -> new Station(
                        station.index(), station.position(), ground.elevationAt(station.position()), station.depth()))
                .toList();
    }

    /** Those that stand far above or below their neighbours are put between them. */
    private static List<Station> mended(List<Station> stations, String kind, List<Warning> warnings) {
        Map<Boolean, List<Station>> absurd =
                stations.stream().collect(Collectors.partitioningBy(station -> isAbsurd(stations, station.index())));
        List<Station> wrong = absurd.getOrDefault(true, List.of());
        List<Station> sound = absurd.getOrDefault(false, List.of());
        if (wrong.isEmpty() || sound.isEmpty()) {
            return stations;
        }
        warnings.add(new Warning(
                Text.format(
                        "The elevation is absurd at %s: %s%s. It is taken from the neighbours.",
                        Text.count(wrong.size(), kind),
                        wrong.stream()
                                .limit(MOST_NAMED)
                                .map(station -> Text.format(
                                        "%s m at position %.0f m",
                                        Text.number(station.elevation()), station.position()))
                                .collect(Collectors.joining(", ")),
                        wrong.size() > MOST_NAMED ? ", and more" : ""),
                CURE));
        return standingOn(sound, stations);
    }

    private static boolean isAbsurd(List<Station> stations, int index) {
        List<Station> around =
                stations.subList(Math.max(0, index - NEIGHBOURS), Math.min(stations.size(), index + NEIGHBOURS + 1));
        double spacing =
                (around.get(around.size() - 1).position() - around.get(0).position()) / Math.max(1, around.size() - 1);
        double usual =
                Numbers.median(around.stream().mapToDouble(Station::elevation).toArray());
        double own = stations.get(index).elevation();
        // A zero among other values is a blank, unless the ground is near sea level.
        return Math.abs(own - usual) > STEEPEST * spacing * (own == 0 ? 0.5 : 2);
    }
}
