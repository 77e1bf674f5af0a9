package beamvel.app.anisotropy;

import beamvel.config.AnisotropyKeys;
import beamvel.config.Key;
import beamvel.config.Settings;
import beamvel.config.WellData;
import beamvel.core.BadInputException;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.anisotropy.Well;
import beamvel.core.tomo.BeamTomography;
import beamvel.seismic.LineFrame;
import beamvel.seismic.MapScale;
import beamvel.seismic.Point;
import beamvel.seismic.Survey;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Puts the wells that the user gave on the line. */
final class Wells {
    /** A log is averaged over so many metres, far less than a wavelength. */
    private static final double LOG_BLOCK = 10;

    /** Nulls are bridged over so many metres, or over three steps of a coarse log. */
    private static final double BRIDGED = 15;

    /** A rig's floor is no higher than this above the ground or the sea, in metres. */
    private static final double HIGHEST_RIG = 80;

    /** The nearest point of the line to a place. */
    private record Foot(double position, double distance) {}

    private final Survey survey;
    private final Settings settings;
    private final BeamTomography method;

    private Wells(Survey survey, Settings settings, BeamTomography method) {
        this.survey = survey;
        this.settings = settings;
        this.method = method;
    }

    /** The wells of {@code well.file}, with depths from the ground or the sea surface. */
    static List<Well> read(Survey survey, Settings settings, BeamTomography method) {
        Optional<Path> file = settings.find(AnisotropyKeys.WELL_FILE);
        for (Key<Double> key : List.of(AnisotropyKeys.WELL_X, AnisotropyKeys.WELL_Y, AnisotropyKeys.WELL_HEIGHT)) {
            if (file.isEmpty() && settings.find(key).isPresent()) {
                throw new BadInputException(key.name() + " is given, but no well.", "Add --set well.file=FILE.");
            }
        }
        List<WellData> wells = file.map(WellData::read).orElse(List.of());
        if (wells.size() > 1 && settings.find(AnisotropyKeys.WELL_X).isPresent()) {
            throw new BadInputException(
                    file.orElseThrow() + ": there are " + wells.size()
                            + " wells, but well.x and well.y give only one place.",
                    "Give each well's place in its file.");
        }
        return wells.stream().map(new Wells(survey, settings, method)::onLine).toList();
    }

    private Well onLine(WellData well) {
        Optional<WellData.Place> given = givenPlace();
        List<Foot> feet = well.samples().stream()
                .limit(well.logged() ? 1 : Long.MAX_VALUE)
                .map(sample -> footOf(
                        well,
                        given.or(() -> Optional.ofNullable(sample.place())).or(() -> headerPlace(well))))
                .toList();
        double aside = feet.stream().mapToDouble(Foot::distance).max().orElseThrow();
        if (aside > settings.get(AnisotropyKeys.WELL_DISTANCE)) {
            throw new BadInputException(
                    Text.format("%s: the well %s lies %.0f m from the line.", well.source(), well.name(), aside),
                    Text.format(
                            "Give its place in the input's coordinates, in which the line runs from %s to %s. To use it all the same, raise well.max-distance.",
                            describe(0), describe(survey.line().count() - 1)));
        }
        double height = height(well, feet.get(0).position);
        List<Well.Interval> intervals =
                well.logged() ? logged(well, feet.get(0).position, height) : shot(well, feet, height);
        Optional<Well> placed = Optional.of(intervals)
                .filter(list -> !list.isEmpty())
                .map(list -> new Well(well.name(), well.logged(), list, aside))
                .map(whole -> well.logged() ? whole.blocked(LOG_BLOCK) : whole);
        return placed.filter(whole ->
                        whole.below(method.ground()).above(method.down().last()).isPresent())
                .orElseThrow(() -> new BadInputException(
                        Text.format(
                                "%s: the well %s measures nothing between the surface and %.0f m, where the record ends.",
                                well.source(), well.name(), method.down().last()),
                        "Check the unit of its depths, and well.reference-height."));
    }

    private Optional<WellData.Place> givenPlace() {
        Optional<Double> x = settings.find(AnisotropyKeys.WELL_X);
        Optional<Double> y = settings.find(AnisotropyKeys.WELL_Y);
        boolean needsY = survey.frame().scale().isPresent()
                && survey.frame().pointAt(survey.line().positions()[0]).north() != 0;
        if (x.isPresent() ? y.isEmpty() && needsY : y.isPresent()) {
            throw new BadInputException("Only one of well.x and well.y is given.", "Give both.");
        }
        return x.map(east -> new WellData.Place(east, y.orElse(0.0), 0, false));
    }

    /** Degrees are of use only on a line that is itself in angles, since a map's projection is not known. */
    private Optional<WellData.Place> headerPlace(WellData well) {
        return well.places().stream()
                .filter(place -> place.degrees() == isAngular())
                .findFirst();
    }

    private boolean isAngular() {
        return survey.frame()
                .scale()
                .map(MapScale::unit)
                .filter(unit -> unit != MapScale.Unit.METRES && unit != MapScale.Unit.FEET)
                .isPresent();
    }

    private Foot footOf(WellData well, Optional<WellData.Place> place) {
        double[] positions = survey.line().positions();
        if (!survey.line().positioned()) {
            return new Foot(positions[positions.length / 2], 0);
        }
        WellData.Place known = place.filter(given -> !given.degrees() || isAngular())
                .orElseThrow(() -> new BadInputException(
                        well.source() + ": the file does not give the place of the well " + well.name()
                                + " in the input's coordinates.",
                        "Give it: --set well.x=... --set well.y=..."));
        LineFrame frame = survey.frame();
        Point point = inMetres(known);
        double position = Numbers.clamp(frame.positionOf(point), positions[0], positions[positions.length - 1]);
        Point foot = frame.pointAt(position);
        return new Foot(position, StrictMath.hypot(point.east() - foot.east(), point.north() - foot.north()));
    }

    /** Without coordinates in the input, x is the position along the line. */
    private Point inMetres(WellData.Place place) {
        Optional<MapScale> scale = survey.frame().scale();
        if (scale.isEmpty()) {
            return new Point(place.x(), 0);
        }
        MapScale map = scale.orElseThrow();
        if (isAngular() && (place.degrees() || (Math.abs(place.x()) <= 360 && Math.abs(place.y()) <= 90))) {
            return new Point(3600 * place.x() * map.eastMetres(), 3600 * place.y() * map.northMetres());
        }
        // A stated unit that is the input's own means the input's foot, which may be the survey foot.
        return place.unit() > 0 && Math.abs(place.unit() / map.eastMetres() - 1) > 1e-4 && !isAngular()
                ? new Point(place.unit() * place.x(), place.unit() * place.y())
                : map.toMetres(new Point(place.x(), place.y()));
    }

    private String describe(int gather) {
        Point metres = survey.frame().pointAt(survey.line().positions()[gather]);
        Point map = survey.frame().scale().map(scale -> scale.toMap(metres)).orElse(metres);
        return isAngular()
                ? Text.format("(%.4f, %.4f) degrees", map.east() / 3600, map.north() / 3600)
                : Text.format("(%.0f, %.0f)", map.east(), map.north());
    }

    /** Of the well's depth 0 above the ground or the sea surface. */
    private double height(WellData well, double position) {
        Optional<Double> given = settings.find(AnisotropyKeys.WELL_HEIGHT);
        WellData.Heights heights = well.heights();
        if (given.isPresent()
                || heights.aboveSurface().isPresent()
                || heights.elevation().isEmpty()) {
            return given.orElse(heights.aboveSurface().orElse(0));
        }
        double elevation = heights.elevation().orElseThrow();
        double ground = method.ground().elevationAt(position);
        // At sea the headers' elevations are those of the streamer, a little below the surface.
        double height = elevation - (ground < 0 && ground > -HIGHEST_RIG ? 0 : ground);
        // Check shots whose depths count from sea level have times from there too, which no ground above it gives.
        boolean plausible = well.logged() ? elevation == 0 || Math.abs(height) <= HIGHEST_RIG : Math.abs(height) < 1;
        if (!plausible) {
            throw new BadInputException(
                    Text.format(
                            "%s: the depths of the well %s count from an elevation of %.0f m, but the input has the ground there at %.0f m.",
                            well.source(), well.name(), elevation, ground),
                    "Give the height of its depth 0 above the ground: --set well.reference-height=METRES. Check shots' times must count from the ground.");
        }
        return height;
    }

    private static List<Well.Interval> shot(WellData well, List<Foot> feet, double height) {
        List<Well.Interval> intervals = new ArrayList<>();
        double top = 0;
        double time = 0;
        for (int i = 0; i < feet.size(); i++) {
            WellData.Sample sample = well.samples().get(i);
            if (sample.depth() - height > top && sample.value() > time) {
                intervals.add(
                        new Well.Interval(feet.get(i).position, top, sample.depth() - height, sample.value() - time));
                top = sample.depth() - height;
                time = sample.value();
            }
        }
        return intervals;
    }

    private static List<Well.Interval> logged(WellData well, double position, double height) {
        List<WellData.Sample> all = well.samples();
        double step = Numbers.median(Numbers.tabulate(
                all.size() - 1, i -> all.get(i + 1).depth() - all.get(i).depth()));
        List<WellData.Sample> live = all.stream()
                .filter(sample -> !Double.isNaN(sample.value()) && sample.depth() >= height)
                .toList();
        List<Well.Interval> intervals = new ArrayList<>();
        for (int i = 1; i < live.size(); i++) {
            WellData.Sample top = live.get(i - 1);
            WellData.Sample base = live.get(i);
            double thickness = base.depth() - top.depth();
            if (thickness <= Math.max(BRIDGED, 3 * step)) {
                intervals.add(new Well.Interval(
                        position,
                        top.depth() - height,
                        base.depth() - height,
                        thickness * (top.value() + base.value()) / 2));
            }
        }
        return intervals;
    }
}
