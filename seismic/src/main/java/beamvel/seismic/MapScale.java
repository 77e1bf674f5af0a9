package beamvel.seismic;

import java.util.Map;
import java.util.Optional;

/**
 * Converts between a file's coordinates and metres. Latitude and longitude are projected on the plane that touches the
 * WGS 84 ellipsoid at the line.
 *
 * @param eastMetres metres for each unit of x; for each second of arc, if the unit is an angle
 */
public record MapScale(Unit unit, double eastMetres, double northMetres) {
    public static final double FOOT = 0.3048;
    public static final MapScale METRES = length(Unit.METRES, 1);

    private static final double EQUATORIAL_RADIUS = 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 0.00669438;

    /** What coordinates are counted in. */
    public enum Unit {
        METRES,
        FEET,
        ARC_SECONDS,
        DEGREES,
        /** Degrees, minutes and seconds as the digits DDDMMSS. */
        DMS;

        /** The angle that a trace's coordinate-units code stands for. */
        static Optional<Unit> angleOf(int code) {
            return Optional.ofNullable(
                    Map.of(2, ARC_SECONDS, 3, DEGREES, 4, DMS).get(code));
        }

        boolean angular() {
            return this != METRES && this != FEET;
        }

        /** An angle in seconds of arc; a length as it is. */
        private double plain(double value) {
            double size = Math.abs(value);
            return switch (this) {
                case DEGREES -> value * 3600;
                case DMS ->
                    Math.copySign(
                            3600 * Math.floor(size / 1e4) + 60 * Math.floor(size % 1e4 / 100) + size % 100, value);
                default -> value;
            };
        }
    }

    static MapScale length(Unit unit, double metres) {
        return new MapScale(unit, metres, metres);
    }

    /** Empty if the place cannot be a longitude and a latitude in that unit. */
    static Optional<MapScale> around(Point place, Unit unit) {
        // Rounded, so that the scale does not depend on which trace was asked.
        double latitude = Math.rint(unit.plain(place.north()) / 36) / 100;
        if (Math.abs(latitude) >= 90 || Math.abs(unit.plain(place.east())) > 360 * 3600) {
            return Optional.empty();
        }
        double sine = StrictMath.sin(Math.toRadians(latitude));
        double flattening = 1 - ECCENTRICITY_SQUARED * sine * sine;
        double second = Math.toRadians(1.0 / 3600) * EQUATORIAL_RADIUS / Math.sqrt(flattening);
        return Optional.of(new MapScale(
                unit, second * Math.sqrt(1 - sine * sine), second * (1 - ECCENTRICITY_SQUARED) / flattening));
    }

    public Point toMetres(Point stored) {
        return new Point(unit.plain(stored.east()) * eastMetres, unit.plain(stored.north()) * northMetres);
    }

    /** In the file's unit; an angle in seconds of arc. */
    public Point toMap(Point metres) {
        return new Point(metres.east() / eastMetres, metres.north() / northMetres);
    }

    /** The metres in a small step of a stored coordinate. */
    double metresIn(double step) {
        return unit.plain(step) * northMetres;
    }
}
