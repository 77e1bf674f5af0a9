package beamvel.seismic;

import beamvel.core.Numbers;
import beamvel.core.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The geometry that a crew meant to lay out: even shots and an even spread, along x. Lengths are in metres.
 *
 * @param nearOffset to the nearest receiver; for a fixed spread, from the first shot to the first channel
 * @param firstShot the x of the first record's source
 * @param nearFirst whether the lowest channel is the nearest; for a split or fixed spread, whether it lies behind
 */
public record NominalGeometry(
        double shotSpacing, double groupSpacing, double nearOffset, double firstShot, Optional<Boolean> nearFirst)
        implements ExternalGeometry {
    @Override
    public Optional<Boolean> feet() {
        return Optional.of(false);
    }

    void apply(Reading reading, int[] live) {
        HeaderTable headers = reading.headers();
        Map<Integer, Double> points = shotPoints(reading, live);
        IntToDoubleFunction source =
                trace -> shotSpacing * points.getOrDefault(headers.get(HeaderField.RECORD, trace), 0.0);
        IntSummaryStatistics channels = Arrays.stream(live)
                .map(trace -> headers.get(HeaderField.CHANNEL, trace))
                .summaryStatistics();
        if (points.size() > 1
                && Arrays.stream(live)
                                .map(trace -> headers.get(HeaderField.CHANNEL, trace))
                                .distinct()
                                .count()
                        == live.length) {
            throw reading.refusal(
                    "the channel numbers run on from record to record, so they do not tell the receivers' places.",
                    "Name the channel's byte with headers.channel, or count each record's traces: --set headers.channel=0");
        }
        List<SpreadChoice.Spread> spreads = new ArrayList<>();
        // Spreads of unlike offsets cannot be compared by their coherence, so the arrivals choose among those.
        List<SpreadChoice.Spread> fitting = new ArrayList<>();
        ChannelOrder order = ChannelOrder.of(
                reading,
                live,
                trace -> ((double) headers.get(HeaderField.CHANNEL, trace) - channels.getMin())
                        / ((double) channels.getMax() - channels.getMin()),
                groupSpacing);
        ReadOptions.Side given = reading.options().geometry().side();
        for (boolean rising : nearFirst.map(List::of).orElse(List.of(true, false))) {
            IntToDoubleFunction group = trace -> rising
                    ? (double) headers.get(HeaderField.CHANNEL, trace) - channels.getMin()
                    : (double) channels.getMax() - headers.get(HeaderField.CHANNEL, trace);
            for (ReadOptions.Side side : given == ReadOptions.Side.AUTO
                    ? List.of(ReadOptions.Side.AHEAD, ReadOptions.Side.BEHIND, ReadOptions.Side.SPLIT)
                    : List.of(given)) {
                spreads.add(spread(side, rising, group, channels.getMax() - (double) channels.getMin() + 1, source));
                if (order.allows(side, rising)) {
                    fitting.add(spreads.get(spreads.size() - 1));
                }
            }
        }
        SpreadChoice.Choice choice = SpreadChoice.among(fitting.isEmpty() ? spreads : fitting, reading, live, source);
        if (order == ChannelOrder.UNKNOWN && given == ReadOptions.Side.AUTO && nearFirst.isEmpty()) {
            reading.warn(
                    "The traces do not show which channels are nearest to the shot, so the spread is a guess.",
                    "Give it with geometry.spread and geometry.first-channel.");
        }
        if (spreads.size() > 1) {
            reading.assume("The spread is " + choice.spread().description()
                    + ((choice.clear() && order != ChannelOrder.UNKNOWN)
                            ? ", as the data show"
                            : "; the data allow others too")
                    + ". geometry.spread and geometry.first-channel settle it.");
        }
        GeometryOverlay.place(
                headers,
                trace -> firstShot + source.applyAsDouble(trace),
                trace -> 0,
                trace -> firstShot
                        + source.applyAsDouble(trace)
                        + choice.spread().offset().applyAsDouble(trace),
                trace -> 0);
    }

    /** @param group each trace's receiver, counted from 0 at the near or rear end */
    private SpreadChoice.Spread spread(
            ReadOptions.Side side,
            boolean rising,
            IntToDoubleFunction group,
            double count,
            IntToDoubleFunction source) {
        String endOn = ", with the lowest channel " + (rising ? "nearest" : "farthest");
        String across = ", with the lowest channel " + (rising ? "behind" : "ahead");
        IntToDoubleFunction distance = trace -> nearOffset + groupSpacing * group.applyAsDouble(trace);
        double middle = (count - 1) / 2;
        return switch (side) {
            case AUTO, AHEAD -> new SpreadChoice.Spread("ahead of the shots" + endOn, distance);
            case BEHIND -> new SpreadChoice.Spread("behind the shots" + endOn, trace -> -distance.applyAsDouble(trace));
            case FIXED ->
                new SpreadChoice.Spread(
                        "fixed" + across, trace -> distance.applyAsDouble(trace) - source.applyAsDouble(trace));
            case SPLIT ->
                new SpreadChoice.Spread("split" + across, trace -> {
                    double fromMiddle = group.applyAsDouble(trace) - middle;
                    // An odd spread has its middle channel at the shot.
                    double inner = count % 2 == 0 ? 0.5 : nearOffset == 0 ? 0 : 1;
                    return Math.signum(fromMiddle) * (nearOffset + groupSpacing * (Math.abs(fromMiddle) - inner));
                });
        };
    }

    /**
     * Each record's shot point, counted from 0. A gap in the record numbers is a missed shot. Where the headers'
     * source positions move, records that repeat one are blows at one point.
     */
    private static Map<Integer, Double> shotPoints(Reading reading, int[] live) {
        HeaderTable headers = reading.headers();
        NavigableMap<Integer, Point> stated = new TreeMap<>();
        for (int trace : live) {
            stated.computeIfAbsent(
                    headers.get(HeaderField.RECORD, trace),
                    record -> headers.point(HeaderField.SOURCE_X, HeaderField.SOURCE_Y, trace));
        }
        List<Integer> records = List.copyOf(stated.keySet());
        if (records.size() == 1 && live.length > 1 && headers.get(HeaderField.RECORD, live[0]) == 0) {
            throw reading.refusal(
                    "the traces have no record numbers, so nominal geometry cannot tell the shots apart.",
                    "Name the byte that counts the shots with headers.record.");
        }
        List<Point> places = List.copyOf(stated.values());
        boolean blows = places.stream().distinct().count() > 1
                && IntStream.range(1, places.size()).anyMatch(i -> places.get(i).equals(places.get(i - 1)));
        double[] steps = Numbers.tabulate(records.size() - 1, i -> (double) records.get(i + 1) - records.get(i));
        double usual = steps.length == 0 ? 1 : Numbers.quantile(steps, 0);
        Map<Integer, Double> points = new HashMap<>(Map.of(records.get(0), 0.0));
        double point = 0;
        for (int i = 1; i < records.size(); i++) {
            point += !blows ? Math.rint(steps[i - 1] / usual) : places.get(i).equals(places.get(i - 1)) ? 0 : 1;
            points.put(records.get(i), point);
        }
        if (blows) {
            reading.assume(
                    "Records that follow each other with one source position in their headers are blows at one point.");
        } else if (point >= records.size()) {
            reading.warn(
                    Text.format(
                            "The record numbers have gaps, which are taken as %.0f missed shots.",
                            point + 1 - records.size()),
                    "If the shots did not move on in them, give the positions with geometry.table.");
        }
        return points;
    }
}
