package beamvel.app.marine;

import beamvel.core.Station;
import beamvel.core.marine.MarineOptions;
import beamvel.core.marine.MarinePlanner;
import beamvel.core.marine.SeaFindings;
import beamvel.core.marine.SeaFloor;
import beamvel.core.migration.GivenModel;
import beamvel.core.model.Ground;
import beamvel.core.model.Surface;
import beamvel.core.tuning.MarineTuning;
import beamvel.seismic.Survey;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Receivers that lie on the sea floor. They record no reflection from it and no direct wave along the surface, so the
 * water is taken from the headers, and the wavelet is left alone.
 */
final class FloorCable {
    /** A receiver lies on the floor if its depth is within this share of the water's. */
    private static final double ON_THE_FLOOR = 0.1;

    private FloorCable() {}

    /** The plan, if most receivers are as deep as the water. */
    static Optional<MarinePlanner.Plan> plan(Survey survey, @Nullable SeaFloor stated, MarineOptions options) {
        List<Station> receivers = survey.receivers();
        if (stated == null
                || 2
                                * receivers.stream()
                                        .filter(station ->
                                                Math.abs(station.depth() / stated.depthAt(station.position()) - 1)
                                                        < ON_THE_FLOOR)
                                        .count()
                        <= receivers.size()) {
            return Optional.empty();
        }
        double velocity = options.velocity() > 0 ? options.velocity() : MarineTuning.NOMINAL_WATER;
        Surface stations = GivenModel.surfaceOf(
                survey.sources(), receivers, Ground.level(0), 4 * survey.line().spacing());
        SeaFindings.Source floorSource = options.depth() > 0
                ? SeaFindings.Source.USER
                : options.floor() ? SeaFindings.Source.RECEIVERS : SeaFindings.Source.NONE;
        return Optional.of(new MarinePlanner.Plan(
                List.of(),
                new Surface(
                        stations.ground(),
                        stations.along(),
                        stations.sourceDepths(),
                        stations.receiverDepths(),
                        1 / velocity),
                options.depth() > 0 ? SeaFloor.level(options.depth()) : options.floor() ? stated : null,
                false,
                new SeaFindings(
                        List.of("the headers put the receivers on the sea floor"),
                        velocity,
                        options.velocity() > 0 ? SeaFindings.Source.USER : SeaFindings.Source.NONE,
                        floorSource,
                        null,
                        stated,
                        false,
                        null)));
    }
}
