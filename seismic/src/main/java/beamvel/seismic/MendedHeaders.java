package beamvel.seismic;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/**
 * A line's headers after every repair, and after geometry from outside has overruled them.
 *
 * @param live the traces that are seismic and have a place
 * @param match of a geometry file with the traces
 * @param storedOffsets the offset field as the files have it, by trace
 */
record MendedHeaders(Reading reading, int[] live, Optional<Match> match, IntUnaryOperator storedOffsets) {
    static MendedHeaders of(Reading stored) {
        HeaderTable headers = stored.headers();
        IntUnaryOperator offsets = headers.snapshot(HeaderField.OFFSET);
        ReadOptions.Geometry geometry = stored.options().geometry();
        int[] live = LiveTraces.byCode(stored);
        if (geometry.external().filter(SurveyedGeometry.class::isInstance).isEmpty()) {
            live = LiveTraces.withoutNegativeChannels(stored, live);
        }
        Reading reading = stored.inFeet(LengthUnit.isFeet(stored, live)).correlatedWith(Sweep.of(stored, live));
        TimeZero.checkScalar(reading, live);
        TimeZero.mendDelay(reading, live);
        Numbering.numberFiles(reading);

        Optional<Match> match = Optional.empty();
        if (geometry.external().isEmpty()) {
            live = LiveTraces.placed(reading, live);
            new CoordinateCoding(reading, live).mend();
            new ShotPositions(reading, live).mend();
        } else {
            reading = inUnitOf(geometry.external().get(), reading);
            Numbering.complete(reading);
            if (geometry.external().get() instanceof SurveyedGeometry surveyed) {
                GeometryOverlay overlay = new GeometryOverlay(reading, surveyed, live);
                match = Optional.of(overlay.apply(live));
                live = overlay.matched(live);
            } else if (geometry.external().get() instanceof NominalGeometry nominal) {
                nominal.apply(reading, live);
                match = Optional.of(new Match(live.length, 0, ""));
            }
        }
        if (geometry.elevationsDown()) {
            for (HeaderField field : List.of(HeaderField.SOURCE_ELEVATION, HeaderField.RECEIVER_ELEVATION)) {
                headers.set(field, trace -> -headers.get(field, trace));
            }
        }
        return new MendedHeaders(reading, live, match, offsets);
    }

    /** The heights that the headers keep must be in the unit of the coordinates that replace theirs. */
    private static Reading inUnitOf(ExternalGeometry geometry, Reading reading) {
        Reading converted = reading.inFeet(geometry.feet().orElse(reading.feet()));
        if (converted.feet() != reading.feet()) {
            reading.headers()
                    .setScaled(
                            HeaderField.ELEVATION_SCALAR, reading.headers().heights(reading.unit() / converted.unit()));
        }
        if (geometry.feet().isEmpty()
                && reading.feet()
                && reading.options().geometry().feet().isEmpty()) {
            reading.assume(
                    "The geometry states no unit, so it is taken to be in feet, as the headers are; input.units=m changes that.");
        }
        return converted;
    }
}
