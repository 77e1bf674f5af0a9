package beamvel.app.job;

import beamvel.config.InputKeys;
import beamvel.config.Key;
import beamvel.config.Settings;
import beamvel.core.BadInputException;
import beamvel.seismic.HeaderField;
import beamvel.seismic.ReadOptions;
import beamvel.seismic.ReadOptions.Coding;
import beamvel.seismic.ReadOptions.Datum;
import beamvel.seismic.ReadOptions.Geometry;
import beamvel.seismic.ReadOptions.Offsets;
import beamvel.seismic.ReadOptions.Range;
import beamvel.seismic.ReadOptions.Selection;
import beamvel.seismic.ReadOptions.Timing;
import beamvel.seismic.SampleFormat;
import java.nio.ByteOrder;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** Turns settings into the reader's options. */
public final class Inputs {
    private static final double SLOWEST_REDUCTION = 50;

    private Inputs() {}

    public static ReadOptions readOptions(Settings settings) {
        return new ReadOptions(
                coding(settings),
                positions(settings),
                new Geometry(
                        settings.findNumber(InputKeys.CMP_SPACING),
                        settings.find(InputKeys.UNITS).map("ft"::equals),
                        Offsets.valueOf(constantName(settings.get(InputKeys.OFFSETS))),
                        settings.get(InputKeys.FORCE_2D),
                        settings.find(InputKeys.COORDINATE_FORMAT)
                                .map(word -> ReadOptions.CoordinateFormat.valueOf(constantName(word))),
                        settings.get(InputKeys.ELEVATIONS).equals("down"),
                        ReadOptions.Side.valueOf(constantName(settings.get(InputKeys.SPREAD))),
                        GeometryInputs.of(settings)),
                timing(settings),
                new ReadOptions.Repetition(
                        ReadOptions.Blows.valueOf(constantName(settings.get(InputKeys.BLOWS))),
                        settings.find(InputKeys.COMPONENT).map(OptionalInt::of).orElse(OptionalInt.empty())),
                new Selection(
                        range(settings, InputKeys.FIRST_CDP, InputKeys.LAST_CDP),
                        range(settings, InputKeys.MIN_OFFSET, InputKeys.MAX_OFFSET),
                        range(settings, InputKeys.MIN_TIME, InputKeys.MAX_TIME)));
    }

    private static Coding coding(Settings settings) {
        return new Coding(
                settings.find(InputKeys.BYTE_ORDER)
                        .map(order -> order.equals("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN),
                settings.find(InputKeys.FORMAT).map(Integer::valueOf).flatMap(SampleFormat::ofCode),
                settings.find(InputKeys.SAMPLES).map(OptionalInt::of).orElse(OptionalInt.empty()),
                settings.findNumber(InputKeys.INTERVAL),
                settings.get(InputKeys.ALLOW_TRUNCATED));
    }

    private static Map<HeaderField, Integer> positions(Settings settings) {
        Map<HeaderField, Integer> positions = new EnumMap<>(HeaderField.class);
        for (Key<Integer> key : InputKeys.HEADERS) {
            HeaderField field = HeaderField.valueOf(constantName(key.name().substring("headers.".length())));
            settings.find(key).ifPresent(position -> positions.put(field, position));
        }
        return positions;
    }

    private static Timing timing(Settings settings) {
        Optional<Double> elevation = settings.find(InputKeys.DATUM);
        Optional<Double> velocity = settings.find(InputKeys.DATUM_VELOCITY);
        if (elevation.isPresent() != velocity.isPresent()) {
            throw new BadInputException(
                    "a datum correction needs both statics.datum and statics.velocity.",
                    "Give the datum's elevation in m and the replacement velocity in m/s.");
        }
        OptionalDouble reduction = settings.findNumber(InputKeys.REDUCTION_VELOCITY);
        if (reduction.orElse(0) > 0 && reduction.orElse(0) < SLOWEST_REDUCTION) {
            throw new BadInputException(
                    "input.reduction-velocity is slower than any wave.", "Give it in m/s, such as 8000.");
        }
        return new Timing(
                settings.findNumber(InputKeys.DELAY),
                switch (settings.get(InputKeys.HEADER_STATICS)) {
                    case "add" -> 1;
                    case "subtract" -> -1;
                    default -> 0;
                },
                elevation.map(datum -> new Datum(datum, velocity.orElseThrow())),
                reduction,
                settings.find(InputKeys.CORRELATE)
                        .filter(word -> !word.equals("auto"))
                        .map("on"::equals));
    }

    private static <T extends Number> Range range(Settings settings, Key<T> least, Key<T> most) {
        Range range = new Range(
                settings.find(least).map(Number::doubleValue).orElse(Range.ALL.least()),
                settings.find(most).map(Number::doubleValue).orElse(Range.ALL.most()));
        if (range.least() > range.most()) {
            throw new BadInputException(least.name() + " is greater than " + most.name() + ".", "Swap them.");
        }
        return range;
    }

    private static String constantName(String word) {
        return word.toUpperCase(Locale.ROOT).replace('-', '_');
    }
}
