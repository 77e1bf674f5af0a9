package beamvel.seismic;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/**
 * Places the receivers of a line whose headers have only the shot's position and the offset. One position for a trace
 * is more often its midpoint, so the record and CDP numbers must show that it is not.
 */
final class ShotPositions {
    private static final int PROBED = 2000;

    private final Reading reading;
    private final HeaderTable headers;
    private final int[] live;

    ShotPositions(Reading reading, int[] live) {
        this.reading = reading;
        this.live = live;
        headers = reading.headers();
    }

    void mend() {
        int[] probe = Probe.of(live, PROBED);
        boolean absent = Arrays.stream(probe).allMatch(trace -> receiver(trace).isZero());
        if (!(absent || Arrays.stream(probe).allMatch(trace -> receiver(trace).equals(source(trace))))
                || Arrays.stream(probe).allMatch(trace -> source(trace).equals(source(probe[0])))
                || !headers.varies(HeaderField.OFFSET, probe)
                || reading.options().geometry().offsets() == ReadOptions.Offsets.COORDINATES
                || MapScale.Unit.angleOf(headers.get(HeaderField.COORDINATE_UNITS, probe[0]))
                        .isPresent()
                || (absent && Arrays.stream(probe).allMatch(this::isOffsetFromOrigin))
                || headers.varies(HeaderField.CDP_X, probe)) {
            return;
        }
        Map<Point, Integer> firsts = new LinkedHashMap<>();
        int otherRecords = 0;
        int otherCdps = 0;
        for (int trace : live) {
            int first = firsts.computeIfAbsent(source(trace), point -> trace);
            otherRecords += headers.get(HeaderField.RECORD, trace) != headers.get(HeaderField.RECORD, first) ? 1 : 0;
            otherCdps += headers.get(HeaderField.CDP, trace) != headers.get(HeaderField.CDP, first) ? 1 : 0;
        }
        boolean cdps = headers.varies(HeaderField.CDP, live);
        boolean records = headers.varies(HeaderField.RECORD, live);
        boolean shots = cdps ? 2 * otherCdps > live.length : records ? 4 * otherRecords < live.length : absent;
        if (shots) {
            place(firsts);
        } else if (!cdps && !records) {
            reading.warn(
                    "Source and receiver have the same coordinates, which are taken as the midpoint's.",
                    "If they are the shot's: --set headers.receiver-x=0 --set headers.receiver-y=0");
        }
    }

    /** A receiver gather may have its one receiver at the origin. */
    private boolean isOffsetFromOrigin(int trace) {
        return Math.abs(source(trace).distanceTo(new Point(0, 0))
                        - Math.abs((double) headers.get(HeaderField.OFFSET, trace)))
                <= 1;
    }

    /** Receivers lie on the straight line through the first and the last shot. */
    private void place(Map<Point, Integer> firsts) {
        List<Point> shots = firsts.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> headers.get(HeaderField.RECORD, entry.getValue())))
                .map(Map.Entry::getKey)
                .toList();
        Point one = farthest(shots, shots.get(0));
        Point first = farthest(shots, one);
        double east = (one.east() - first.east()) / first.distanceTo(one);
        double north = (one.north() - first.north()) / first.distanceTo(one);
        IntToDoubleFunction along = trace -> reading.unit()
                * ((source(trace).east() - first.east()) * east + (source(trace).north() - first.north()) * north);
        IntToDoubleFunction stated = trace -> reading.unit() * headers.get(HeaderField.OFFSET, trace);
        // SEG-Y signs the offset by the direction of shooting, but many programs by that of x, or not at all.
        List<SpreadChoice.Spread> spreads = switch (reading.options().geometry().side()) {
            case AHEAD -> List.of(new SpreadChoice.Spread("", trace -> Math.abs(stated.applyAsDouble(trace))));
            case BEHIND -> List.of(new SpreadChoice.Spread("", trace -> -Math.abs(stated.applyAsDouble(trace))));
            case SPLIT, FIXED -> List.of(new SpreadChoice.Spread("", stated));
            case AUTO ->
                List.of(
                        new SpreadChoice.Spread(", with positive ones ahead of the shot", stated),
                        new SpreadChoice.Spread(
                                ", with positive ones behind the shot", trace -> -stated.applyAsDouble(trace)));
        };
        SpreadChoice.Spread spread =
                SpreadChoice.among(spreads, reading, live, along).spread();
        reading.assume(
                "The headers have only the shots' positions, so receivers are placed by their offsets along a straight line"
                        + spread.description() + ". geometry.spread settles the side.");
        IntToDoubleFunction ahead = trace -> spread.offset().applyAsDouble(trace) / reading.unit();
        headers.setScaled(
                HeaderField.COORDINATE_SCALAR,
                Map.of(
                        HeaderField.SOURCE_X, trace -> source(trace).east(),
                        HeaderField.SOURCE_Y, trace -> source(trace).north(),
                        HeaderField.RECEIVER_X, trace -> source(trace).east() + east * ahead.applyAsDouble(trace),
                        HeaderField.RECEIVER_Y, trace -> source(trace).north() + north * ahead.applyAsDouble(trace)));
    }

    private static Point farthest(List<Point> points, Point from) {
        return Collections.max(points, Comparator.comparingDouble(from::distanceTo));
    }

    private Point source(int trace) {
        return headers.point(HeaderField.SOURCE_X, HeaderField.SOURCE_Y, trace);
    }

    private Point receiver(int trace) {
        return headers.point(HeaderField.RECEIVER_X, HeaderField.RECEIVER_Y, trace);
    }
}
