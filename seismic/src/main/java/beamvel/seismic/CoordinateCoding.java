package beamvel.seismic;

import static beamvel.core.tuning.InputTuning.LONGEST_SPREAD;
import static beamvel.core.tuning.InputTuning.OFFSET_AGREEMENT;
import static beamvel.core.tuning.InputTuning.SHORTEST_SPREAD;
import static beamvel.core.tuning.InputTuning.SHORT_SPREAD;

import beamvel.core.Numbers;
import beamvel.core.Text;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/** Mends coordinates that are floats, or that stand under a scalar left over from earlier ones. */
final class CoordinateCoding {

    /** The bits of floats from 0.01 to 10⁸ lie here; as whole numbers they would be over 10⁹. */
    private static final int LEAST_FLOAT = 0x3c000000;

    private static final int LARGEST_FLOAT = 0x4cc00000;
    /** No place on a map is farther from its origin, even in feet. */
    private static final double FARTHEST = 1.4e8;

    private static final int PROBED = 500;
    private static final List<HeaderField> FIELDS =
            List.of(HeaderField.SOURCE_X, HeaderField.SOURCE_Y, HeaderField.RECEIVER_X, HeaderField.RECEIVER_Y);

    private record Coding(ReadOptions.CoordinateFormat format, boolean scaled) {}

    private static final Coding STANDARD = new Coding(ReadOptions.CoordinateFormat.INTEGER, true);

    private final Reading reading;
    private final HeaderTable headers;
    private final int[] probe;
    /** The offset field's, in the file's unit. */
    private final double statedFar;

    CoordinateCoding(Reading reading, int[] live) {
        this.reading = reading;
        headers = reading.headers();
        probe = Probe.of(live, PROBED);
        statedFar = reading.options().geometry().offsets() == ReadOptions.Offsets.COORDINATES
                ? 0
                : far(trace -> Math.abs((double) headers.get(HeaderField.OFFSET, trace)));
    }

    void mend() {
        Optional<ReadOptions.CoordinateFormat> given =
                reading.options().geometry().format();
        if (given.isPresent() && given.get() != ReadOptions.CoordinateFormat.INTEGER) {
            rewrite(new Coding(given.get(), true));
        } else if (given.isEmpty() && areFloats()) {
            mendFloats();
        } else if (hasStaleScalar()) {
            reading.warn(
                    Text.format(
                            "With their scalar of %d the coordinates span offsets of only %.2g m, so the scalar is ignored.",
                            headers.get(HeaderField.COORDINATE_SCALAR, probe[0]), far(STANDARD) * reading.unit()),
                    "To keep it: --set headers.coordinate-scalar=71");
            headers.set(HeaderField.COORDINATE_SCALAR, trace -> 1);
        }
    }

    private boolean areFloats() {
        int[] bits = FIELDS.stream()
                .flatMapToInt(field -> Arrays.stream(probe).map(trace -> headers.get(field, trace) & Integer.MAX_VALUE))
                .filter(word -> word != 0)
                .toArray();
        if (bits.length == 0 || !Arrays.stream(bits).allMatch(word -> word >= LEAST_FLOAT && word <= LARGEST_FLOAT)) {
            return false;
        }
        return statedFar > 0 ? !agrees(STANDARD) && floatCodings().anyMatch(this::agrees) : !isPossible(STANDARD);
    }

    /** The samples' own kind of float first. */
    private Stream<Coding> floatCodings() {
        boolean ibm = reading.files().files().get(0) instanceof SeismicFile file
                && file.layout().format() == SampleFormat.IBM_FLOAT;
        List<ReadOptions.CoordinateFormat> formats = ibm
                ? List.of(ReadOptions.CoordinateFormat.IBM, ReadOptions.CoordinateFormat.IEEE)
                : List.of(ReadOptions.CoordinateFormat.IEEE, ReadOptions.CoordinateFormat.IBM);
        return formats.stream().flatMap(format -> Stream.of(new Coding(format, false), new Coding(format, true)));
    }

    private void mendFloats() {
        List<Coding> fitting = floatCodings()
                .filter(statedFar > 0 ? this::agrees : this::isPossible)
                .toList();
        String cure = "If that is wrong, set input.coordinate-format to ieee, ibm or integer.";
        if (fitting.isEmpty()) {
            throw reading.refusal(
                    "the coordinate fields seem to hold floats, but neither IEEE nor IBM gives possible offsets.",
                    "Correct the headers, or set input.coordinate-format to ieee, ibm or integer.");
        }
        // Read as the other kind, floats give a spread so much too long or short that its reflections are impossible.
        Coding coding =
                fitting.stream().filter(this::hasPossibleVelocity).findFirst().orElse(fitting.get(0));
        reading.warn(
                Text.format(
                        "The coordinate fields hold %s floats, where SEG-Y has whole numbers. Read so, the far offsets are about %.0f m.",
                        coding.format(), far(coding) * reading.unit()),
                cure);
        rewrite(coding);
    }

    /** A spread is seldom under a tenth, or over ten times, as long as a wave of 1000 m/s runs in the record. */
    private boolean hasPossibleVelocity(Coding coding) {
        return statedFar > 0 || (spread(coding) > 100 && spread(coding) < LONGEST_SPREAD / 2);
    }

    private boolean hasStaleScalar() {
        Coding unscaled = new Coding(ReadOptions.CoordinateFormat.INTEGER, false);
        if (reading.options().positions().containsKey(HeaderField.COORDINATE_SCALAR)
                || headers.resolution(probe[0]) >= 1
                || MapScale.Unit.angleOf(headers.get(HeaderField.COORDINATE_UNITS, probe[0]))
                        .isPresent()
                || !isPossible(unscaled)
                || spread(unscaled) < SHORT_SPREAD) {
            return false;
        }
        Point source = headers.point(HeaderField.SOURCE_X, HeaderField.SOURCE_Y, probe[0]);
        boolean mayBeDegrees = MapScale.around(source, MapScale.Unit.DEGREES).isPresent();
        return statedFar > 0
                ? agrees(unscaled) && spread(STANDARD) < SHORT_SPREAD
                : spread(STANDARD) < SHORTEST_SPREAD && !mayBeDegrees;
    }

    private boolean agrees(Coding coding) {
        return Math.abs(far(coding) / statedFar - 1) < OFFSET_AGREEMENT;
    }

    private boolean isPossible(Coding coding) {
        return FIELDS.stream().allMatch(field -> Math.abs(value(coding, field, probe[0])) < FARTHEST)
                && spread(coding) >= SHORTEST_SPREAD
                && spread(coding) <= LONGEST_SPREAD;
    }

    private double spread(Coding coding) {
        double end = reading.delay(probe[0])
                + reading.sampleCount() * reading.files().interval();
        return far(coding) * reading.unit() / end;
    }

    private double far(Coding coding) {
        return far(trace -> new Point(
                        value(coding, HeaderField.SOURCE_X, trace), value(coding, HeaderField.SOURCE_Y, trace))
                .distanceTo(new Point(
                        value(coding, HeaderField.RECEIVER_X, trace), value(coding, HeaderField.RECEIVER_Y, trace))));
    }

    private double far(IntToDoubleFunction offset) {
        return Numbers.quantile(Numbers.tabulate(probe.length, i -> offset.applyAsDouble(probe[i])), 0.9);
    }

    private double value(Coding coding, HeaderField field, int trace) {
        int word = headers.get(field, trace);
        double value = switch (coding.format()) {
            case INTEGER -> word;
            case IEEE -> Float.intBitsToFloat(word);
            case IBM -> SampleFormat.fromIbm(word);
        };
        return Double.isFinite(value) ? value * (coding.scaled() ? headers.resolution(trace) : 1) : 0;
    }

    private void rewrite(Coding coding) {
        Map<HeaderField, IntToDoubleFunction> values = new EnumMap<>(HeaderField.class);
        FIELDS.forEach(field -> values.put(field, trace -> value(coding, field, trace)));
        headers.setScaled(HeaderField.COORDINATE_SCALAR, values);
    }
}
