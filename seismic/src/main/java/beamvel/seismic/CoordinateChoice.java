package beamvel.seismic;

import static beamvel.core.tuning.InputTuning.CLOSE_AGREEMENT;
import static beamvel.core.tuning.InputTuning.MOST_MISPLACED;
import static beamvel.core.tuning.InputTuning.OFFSET_AGREEMENT;

import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.work.Team;
import beamvel.seismic.Coordinates.Fields;
import beamvel.seismic.MapScale.Unit;
import beamvel.seismic.ReadOptions.Offsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides which fields hold a line's coordinates and in which unit, by checking them against the offset field. */
final class CoordinateChoice {
    private static final int PROBED = 2000;

    private static final String WHICH_IS_RIGHT =
            "Say which is right: --set geometry.offsets=header or --set geometry.offsets=coordinates";

    private final Reading reading;
    private final HeaderTable headers;
    private final int[] live;
    private final int[] probe;
    /** Sources and receivers, as lengths. */
    private final Coordinates plain;

    CoordinateChoice(Reading reading, int[] live) {
        this.reading = reading;
        this.live = live;
        headers = reading.headers();
        probe = Probe.of(live, PROBED);
        Offsets offsets = reading.options().geometry().offsets();
        plain = new Coordinates(
                reading,
                Fields.SOURCE_AND_RECEIVER,
                MapScale.length(reading.feet() ? Unit.FEET : Unit.METRES, reading.unit()),
                offsets != Offsets.COORDINATES && headers.has(HeaderField.OFFSET, live),
                offsets == Offsets.HEADER);
    }

    Coordinates choose() {
        Coordinates chosen = hasPairs() ? fromPairs() : fromMidpoints();
        if (chosen.fields() != Fields.NONE) {
            headers.invalidScalar(HeaderField.COORDINATE_SCALAR, "coordinate", live)
                    .ifPresent(reading.warnings());
        }
        return chosen;
    }

    private boolean hasPairs() {
        // Only in SEG-Y and SU does 0 mean that a place is not known.
        boolean bothGiven = reading.options().geometry().external().isPresent()
                || reading.files().files().get(0) instanceof Seg2File
                || (any(trace -> !plain.source(trace).isZero())
                        && any(trace -> !plain.receiver(trace).isZero()));
        return any(trace -> plain.distance(trace) > 0) && (bothGiven || agrees(plain)) && !isRelative(plain);
    }

    /** Whether full gathers of many CDPs claim one source or one midpoint, as when coordinates only repeat offsets. */
    private boolean isRelative(Coordinates coordinates) {
        Point source = coordinates.source(probe[0]);
        Point midpoint = coordinates.midpoint(probe[0]);
        return coordinates.hasOffsets()
                && headers.varies(HeaderField.CDP, live)
                && (!any(trace -> !coordinates.source(trace).equals(source))
                        || !any(trace ->
                                coordinates.midpoint(trace).distanceTo(midpoint) > coordinates.resolution(trace) / 4))
                && 3
                                * Arrays.stream(live)
                                        .map(trace -> headers.get(HeaderField.CDP, trace))
                                        .distinct()
                                        .count()
                        <= live.length;
    }

    private Coordinates fromMidpoints() {
        for (Fields fields : List.of(Fields.CDP, Fields.SOURCE)) {
            Coordinates candidate = plain.with(fields);
            if (any(trace -> !candidate.source(trace).isZero())
                    && (fields == Fields.CDP || !any(trace -> plain.distance(trace) > 0))
                    && !isRelative(candidate)) {
                return statedAngle().flatMap(unit -> in(unit, candidate)).orElse(candidate);
            }
        }
        return plain.with(Fields.NONE);
    }

    private Coordinates fromPairs() {
        Optional<Coordinates> stated = statedAngle().flatMap(unit -> in(unit, plain));
        if (!plain.hasOffsets()) {
            // No seismic spread is shorter than half a metre, and none is longer than half a degree.
            if (stated.isPresent()
                    || (reading.options().geometry().feet().isEmpty()
                            && in(Unit.DEGREES, plain).isPresent()
                            && quantile(plain::distance, 0.9) < 0.5)) {
                throw reading.refusal(
                        "the coordinates are in degrees, and there are no usable offsets.",
                        "Project the coordinates to metres, or name the offset's byte with headers.offset. If they"
                                + " are lengths after all, set input.units.");
            }
            return plain;
        }
        Coordinates chosen = Stream.of(stated, Optional.of(plain), in(Unit.DEGREES, plain), in(Unit.ARC_SECONDS, plain))
                .flatMap(Optional::stream)
                .filter(CoordinateChoice.this::agrees)
                .findFirst()
                .orElseGet(() -> settle(stated.orElse(plain)));
        double ratio = chosen.offsetRatio(probe);
        if (chosen.hasOffsets()
                && !chosen.offsetsRule()
                && !chosen.scale().unit().angular()
                && Math.abs(ratio - 1) > CLOSE_AGREEMENT) {
            reading.warn(disagreement(ratio) + " The coordinates are used.", WHICH_IS_RIGHT);
        }
        return chosen.offsetsRule() && shareMisplaced(chosen) > MOST_MISPLACED ? plain.with(Fields.NONE) : chosen;
    }

    private Coordinates settle(Coordinates coordinates) {
        double ratio = coordinates.offsetRatio(probe);
        MapScale scale = coordinates.scale();
        if (coordinates.offsetsRule()) {
            return ratio == 0
                    ? plain.with(Fields.NONE)
                    : coordinates.with(
                            new MapScale(scale.unit(), ratio * scale.eastMetres(), ratio * scale.northMetres()));
        }
        if (!scale.unit().angular() && Math.abs(ratio * headers.resolution(probe[0]) - 1) < CLOSE_AGREEMENT) {
            reading.warn(
                    disagreement(ratio) + " It seems to share their scalar, so the coordinates are used.",
                    WHICH_IS_RIGHT);
            return new Coordinates(reading, coordinates.fields(), scale, false, false);
        }
        throw reading.refusal(disagreement(ratio).replaceFirst("T", "t"), WHICH_IS_RIGHT);
    }

    private static String disagreement(double ratio) {
        return Text.format(
                "The offset field is %.3g times the distance between source and receiver coordinates.", ratio);
    }

    /** The live traces, less those whose coordinates are missing or contradict their offset. */
    int[] wellPlaced(Coordinates coordinates) {
        if (coordinates.fields() == Fields.NONE) {
            return live;
        }
        IntPredicate misplaced = misplaced(coordinates);
        double[] doubts = Team.tabulate(live.length, i -> misplaced.test(live[i]) ? 1 : 0);
        int[] kept = IntStream.range(0, live.length)
                .filter(i -> doubts[i] == 0)
                .map(i -> live[i])
                .toArray();
        if (kept.length == live.length) {
            return live;
        }
        String count = Text.format(
                "%d of %d traces have coordinates that are missing or contradict their offset",
                live.length - kept.length, live.length);
        if (live.length - kept.length > MOST_MISPLACED * live.length) {
            throw reading.refusal(count + ".", WHICH_IS_RIGHT);
        }
        reading.warn(count + ", and are left out.", "Correct their headers to use them.");
        return kept;
    }

    private double shareMisplaced(Coordinates coordinates) {
        return Arrays.stream(probe).filter(misplaced(coordinates)).count() / (double) probe.length;
    }

    private IntPredicate misplaced(Coordinates coordinates) {
        double far = quantile(coordinates::offset, 0.75);
        Point zero = new Point(0, 0);
        double[] fromZero = Arrays.stream(probe)
                .mapToDouble(trace -> coordinates.midpoint(trace).distanceTo(zero))
                .filter(distance -> distance > 0)
                .toArray();
        boolean awayFromZero =
                fromZero.length > 0 && Numbers.quantile(fromZero, 0) > Math.min(far, Limits.OFFSET_METRES);
        return trace -> {
            double stated = Math.abs(coordinates.statedOffset(trace));
            double distance = coordinates.distance(trace);
            if (awayFromZero && distance == 0 && coordinates.source(trace).isZero()) {
                return true;
            }
            return (coordinates.paired() && stated > 0)
                    ? Math.abs(distance - stated) > 0.2 * far + 3 * coordinates.resolution(trace) + 1
                    : distance > Limits.OFFSET_METRES && far < Limits.OFFSET_METRES;
        };
    }

    /** The user's word that lengths are metres or feet overrules the code only where no offsets can check it. */
    private Optional<Unit> statedAngle() {
        return reading.options().geometry().feet().isPresent() && !plain.hasOffsets()
                ? Optional.empty()
                : Unit.angleOf(headers.get(HeaderField.COORDINATE_UNITS, probe[probe.length / 2]));
    }

    private Optional<Coordinates> in(Unit angle, Coordinates coordinates) {
        Point middle = new Point(
                quantile(trace -> coordinates.storedSource(trace).east(), 0.5),
                quantile(trace -> coordinates.storedSource(trace).north(), 0.5));
        return MapScale.around(middle, angle).map(coordinates::with);
    }

    private boolean agrees(Coordinates coordinates) {
        return Math.abs(coordinates.offsetRatio(probe) - 1) < OFFSET_AGREEMENT;
    }

    private boolean any(IntPredicate test) {
        return Arrays.stream(probe).anyMatch(test);
    }

    private double quantile(IntToDoubleFunction value, double share) {
        return Numbers.quantile(Numbers.tabulate(probe.length, i -> value.applyAsDouble(probe[i])), share);
    }
}
