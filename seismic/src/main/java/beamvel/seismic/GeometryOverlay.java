package beamvel.seismic;

import beamvel.core.BadInputException;
import beamvel.core.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes surveyed geometry into the table of headers, so that all later steps find it where SEG-Y has it. */
final class GeometryOverlay {
    private static final int NAMED_RECORDS = 5;
    private static final int BYTES_PER_LINK = 100;

    private final Reading reading;
    private final HeaderTable headers;
    private final SurveyedGeometry geometry;
    /** Null for a trace that is dead or unmatched. */
    private final SurveyedGeometry.@Nullable Link[] links;

    GeometryOverlay(Reading reading, SurveyedGeometry geometry, int[] live) {
        this.reading = reading;
        this.geometry = geometry;
        headers = reading.headers();
        Limits.requireHeap(
                reading.files().name(),
                "the geometry of " + headers.count() + " traces",
                (long) (LineFiles.BYTES_PER_TRACE + BYTES_PER_LINK) * headers.count());
        links = new SurveyedGeometry.Link[headers.count()];
        Site source = null;
        for (int trace : live) {
            SurveyedGeometry.Link link =
                    geometry.find(record(trace), channel(trace)).orElse(null);
            if (link != null) {
                // One shared source for a record halves the memory.
                source = link.source().equals(source) ? source : link.source();
                links[trace] = new SurveyedGeometry.Link(Objects.requireNonNull(source), link.receiver());
            }
        }
    }

    /** The traces that have a place. */
    int[] matched(int[] live) {
        return Arrays.stream(live).filter(trace -> links[trace] != null).toArray();
    }

    Match apply(int[] live) {
        int[] unmatched =
                Arrays.stream(live).filter(trace -> links[trace] == null).toArray();
        if (unmatched.length == live.length) {
            throw new BadInputException(
                    Text.format(
                            "%s, line %d onward: no row matches a trace. The file has records %s; the traces have records %s and channels %s.",
                            geometry.name(),
                            geometry.firstLine(),
                            NumberRuns.of(Arrays.stream(geometry.records())),
                            NumberRuns.of(Arrays.stream(live).map(this::record)),
                            NumberRuns.of(Arrays.stream(live).map(this::channel))),
                    "Give the geometry of this line, or name the bytes of its numbers with headers.record and headers.channel.");
        }
        Match match = new Match(live.length - unmatched.length, unmatched.length, describe(unmatched, matched(live)));
        if (unmatched.length > 0) {
            reading.warn(
                    Text.format(
                            "%d of %d traces are not in %s, and are left out: %s.",
                            unmatched.length, live.length, geometry.name(), match.missing()),
                    "Unless they are auxiliary channels or test records, add them to it.");
        }
        place(headers, source(Site::x), source(Site::y), receiver(Site::x), receiver(Site::y));
        writeHeights();
        Map<HeaderField, IntToDoubleFunction> times = headers.times();
        prefer(times, HeaderField.UPHOLE_TIME, source(Site::uphole));
        prefer(times, HeaderField.SOURCE_STATIC, source(Site::correction));
        prefer(times, HeaderField.RECEIVER_STATIC, receiver(Site::correction));
        headers.setScaled(HeaderField.TIME_SCALAR, times);
        return match;
    }

    /** Gives the traces new coordinates, and takes away the fields that could contradict them. NaN counts as 0. */
    static void place(
            HeaderTable headers,
            IntToDoubleFunction sourceX,
            IntToDoubleFunction sourceY,
            IntToDoubleFunction receiverX,
            IntToDoubleFunction receiverY) {
        headers.setScaled(
                HeaderField.COORDINATE_SCALAR,
                Map.of(
                        HeaderField.SOURCE_X,
                        sourceX,
                        HeaderField.SOURCE_Y,
                        sourceY,
                        HeaderField.RECEIVER_X,
                        receiverX,
                        HeaderField.RECEIVER_Y,
                        receiverY));
        for (HeaderField field :
                List.of(HeaderField.OFFSET, HeaderField.COORDINATE_UNITS, HeaderField.CDP_X, HeaderField.CDP_Y)) {
            headers.set(field, trace -> 0);
        }
    }

    private void writeHeights() {
        Map<HeaderField, IntToDoubleFunction> heights = headers.heights(1);
        prefer(heights, HeaderField.SOURCE_ELEVATION, source(GeometryOverlay::surface));
        prefer(heights, HeaderField.SOURCE_DEPTH, source(Site::depth));
        prefer(heights, HeaderField.SOURCE_WATER_DEPTH, source(Site::waterDepth));
        prefer(heights, HeaderField.RECEIVER_WATER_DEPTH, receiver(Site::waterDepth));
        prefer(heights, HeaderField.RECEIVER_DEPTH, receiver(Site::depth));
        // SEG-Y has the elevation of the receiver itself, and not of the surface above it.
        prefer(
                heights,
                HeaderField.RECEIVER_ELEVATION,
                receiver(site -> Double.isNaN(site.depth()) || (site.depth() == 0 && Double.isNaN(site.elevation()))
                        ? site.elevation()
                        : (Double.isNaN(site.elevation()) ? 0 : surface(site)) - site.depth()));
        headers.setScaled(HeaderField.ELEVATION_SCALAR, heights);
    }

    /** An elevation that is just minus the depth says the same thing twice. */
    private static double surface(Site site) {
        return site.elevation() == -site.depth() ? 0 : site.elevation();
    }

    /** Where the geometry gives no value, the header's stays. */
    private static void prefer(
            Map<HeaderField, IntToDoubleFunction> fields, HeaderField field, IntToDoubleFunction given) {
        IntToDoubleFunction stated = Objects.requireNonNull(fields.get(field));
        fields.put(field, trace -> {
            double value = given.applyAsDouble(trace);
            return Double.isNaN(value) ? stated.applyAsDouble(trace) : value;
        });
    }

    private IntToDoubleFunction source(ToDoubleFunction<Site> value) {
        return trace -> links[trace] == null ? Double.NaN : value.applyAsDouble(links[trace].source());
    }

    private IntToDoubleFunction receiver(ToDoubleFunction<Site> value) {
        return trace -> links[trace] == null ? Double.NaN : value.applyAsDouble(links[trace].receiver());
    }

    /** Such as "records 7-8; channels 61-64 of records 1-6". */
    private String describe(int[] unmatched, int[] matched) {
        Set<Integer> known = Arrays.stream(matched).map(this::record).boxed().collect(Collectors.toSet());
        Map<Integer, List<Integer>> channels = new TreeMap<>();
        for (int trace : unmatched) {
            channels.computeIfAbsent(record(trace), record -> new ArrayList<>()).add(channel(trace));
        }
        Map<String, List<Integer>> records = new LinkedHashMap<>();
        channels.forEach((record, missing) -> records.computeIfAbsent(
                        known.contains(record) ? named("channel", missing) + " of " : "all of ",
                        key -> new ArrayList<>())
                .add(record));
        return records.entrySet().stream()
                        .limit(NAMED_RECORDS)
                        .map(entry -> entry.getKey() + named("record", entry.getValue()))
                        .collect(Collectors.joining("; "))
                + (records.size() > NAMED_RECORDS ? "; and others" : "");
    }

    private static String named(String noun, List<Integer> numbers) {
        return noun
                + (numbers.size() == 1 ? " " : "s ")
                + NumberRuns.of(numbers.stream().mapToInt(Integer::intValue));
    }

    private int record(int trace) {
        return headers.get(HeaderField.RECORD, trace);
    }

    private int channel(int trace) {
        return headers.get(HeaderField.CHANNEL, trace);
    }
}
