package beamvel.seismic;

import beamvel.core.BadInputException;
import beamvel.core.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** The SEG SPS files of a line: source points, receiver points, and the relations that tie them to records and channels. */
public final class SpsGeometry implements SurveyedGeometry {
    /** Point numbers have two decimals. */
    private static final double HUNDREDTHS = 100;
    /** The international foot and the US survey foot both lie within this of each other. */
    private static final double SAME_UNIT = 1e-5;

    /** The points of one line that have one index. A point that is moved and used again gets the next index. */
    private record Row(String line, int index) {}

    private record PointRecord(Row row, long number, Site site, int line) {}

    private record Relation(
            int record,
            Row sourceRow,
            long source,
            int from,
            int to,
            int step,
            Row receiverRow,
            long first,
            long last,
            int line) {
        int channels() {
            return (int) (Math.abs((long) to - from) / step + 1);
        }

        /** Which of the relation's receivers a channel is, from 0; negative if it is none. */
        int placeOf(int channel) {
            long past = to >= from ? (long) channel - from : (long) from - channel;
            return past >= 0 && past % step == 0 && past / step < channels() ? (int) (past / step) : -1;
        }
    }

    private final String name;
    private final String sourcesName;
    private final String receiversName;
    private final int firstLine;
    private final Optional<Boolean> feet;
    private final Map<Row, NavigableMap<Long, PointRecord>> sources;
    private final Map<Row, NavigableMap<Long, PointRecord>> receivers;
    private final NavigableMap<Integer, List<Relation>> relations = new TreeMap<>();
    /** The receivers of the relations that were asked for lately. */
    private final Map<Relation, List<Site>> spreads = new ConcurrentHashMap<>();

    public SpsGeometry(SpsFile sourceFile, SpsFile receiverFile, SpsFile relationFile) {
        name = relationFile.name();
        sourcesName = sourceFile.name();
        receiversName = receiverFile.name();
        OptionalDouble unit = commonUnit(sourceFile, receiverFile);
        boolean inFeet = Math.abs(unit.orElse(1) - MapScale.FOOT) < SAME_UNIT;
        feet = unit.isPresent() ? Optional.of(inFeet) : Optional.empty();
        double scale = inFeet ? 1 : unit.orElse(1);
        sources = points(sourceFile, 'S', scale);
        receivers = points(receiverFile, 'R', scale);
        List<Relation> all = relationFile.records('X', SpsGeometry::relation);
        firstLine = all.get(0).line;
        all.forEach(relation -> relations
                .computeIfAbsent(relation.record, record -> new ArrayList<>(1))
                .add(relation));
    }

    private static OptionalDouble commonUnit(SpsFile first, SpsFile second) {
        OptionalDouble one = first.unit();
        OptionalDouble other = second.unit();
        if (one.isPresent() && other.isPresent() && Math.abs(one.getAsDouble() - other.getAsDouble()) > SAME_UNIT) {
            throw new BadInputException(
                    first.name() + " and " + second.name() + " state different units.",
                    "Correct their H20 and H201 cards.");
        }
        return one.isPresent() ? one : other;
    }

    private static Map<Row, NavigableMap<Long, PointRecord>> points(SpsFile file, char kind, double scale) {
        Map<Row, NavigableMap<Long, PointRecord>> rows = new HashMap<>();
        for (PointRecord point : file.records(kind, (record, line) -> point(record, line, scale))) {
            PointRecord earlier =
                    rows.computeIfAbsent(point.row, row -> new TreeMap<>()).putIfAbsent(point.number, point);
            if (earlier != null && !earlier.site.samePlace(point.site)) {
                throw new BadInputException(
                        Text.format(
                                "%s, line %d: %s is at %s, but at %s in line %d.",
                                file.name(),
                                point.line,
                                describe(point.row, point.number),
                                point.site.place(),
                                earlier.site.place(),
                                earlier.line),
                        "Delete the wrong record, or give a point that was moved the next point index.");
            }
        }
        return rows;
    }

    private static PointRecord point(SpsRecord record, int line, double scale) {
        long number = Math.round(HUNDREDTHS * record.number(1, "point number"));
        Row row = new Row(record.name(0), record.digit(2, "point index"));
        Site site = new Site(
                scale * record.number(9, "easting"),
                scale * record.number(10, "northing"),
                scale * record.optional(11, "elevation"),
                scale * record.optional(5, "point depth"),
                scale * record.optional(8, "water depth"),
                record.optional(7, "uphole time"),
                record.optional(4, "static"));
        if (!site.onEarth()) {
            throw record.error("a coordinate or a height is too large to be one.");
        }
        return new PointRecord(row, number, site, line);
    }

    private static Relation relation(SpsRecord record, int line) {
        Relation relation = new Relation(
                record.whole(1, "field record number"),
                new Row(record.name(4), record.digit(6, "point index")),
                Math.round(HUNDREDTHS * record.number(5, "point number")),
                record.whole(7, "first channel"),
                record.whole(8, "last channel"),
                record.digit(9, "channel increment"),
                new Row(record.name(10), record.digit(13, "receiver index")),
                Math.round(HUNDREDTHS * record.number(11, "first receiver")),
                Math.round(HUNDREDTHS * record.number(12, "last receiver")),
                line);
        if (relation.from < 0 || relation.to < 0 || Math.max(relation.from, relation.to) > Limits.CHANNELS) {
            throw record.error("a channel lies outside 0 to " + Limits.CHANNELS + ".");
        }
        return relation;
    }

    private static String describe(Row row, long number) {
        return Text.format(
                "point %s%s of line %s",
                BigDecimal.valueOf(number, 2).stripTrailingZeros().toPlainString(),
                row.index == 1 ? "" : " (index " + row.index + ")",
                row.line.replaceFirst("\\.0$", ""));
    }

    /** Only the relations that a trace uses must lead to points, as the files may cover a whole prospect. */
    @Override
    public Optional<Link> find(int record, int channel) {
        Link found = null;
        int foundAt = 0;
        for (Relation relation : relations.getOrDefault(record, List.of())) {
            int place = relation.placeOf(channel);
            if (place < 0) {
                continue;
            }
            Link link = new Link(source(relation), spread(relation).get(place));
            if (found != null
                    && !(found.source().samePlace(link.source())
                            && found.receiver().samePlace(link.receiver()))) {
                throw error(
                        relation,
                        Text.format(
                                "channel %d of record %d has another source or receiver in line %d.",
                                channel, record, foundAt),
                        "Delete the wrong relation.");
            }
            found = link;
            foundAt = relation.line;
        }
        return Optional.ofNullable(found);
    }

    private Site source(Relation relation) {
        PointRecord point = sources.getOrDefault(relation.sourceRow, Collections.emptyNavigableMap())
                .get(relation.source);
        if (point == null) {
            throw absent(relation, relation.sourceRow, relation.source, sourcesName);
        }
        return point.site;
    }

    private List<Site> spread(Relation relation) {
        if (spreads.size() > Limits.CHANNELS / relation.channels()) {
            spreads.keySet().retainAll(Set.of(relation));
        }
        return spreads.computeIfAbsent(relation, this::receiversOf);
    }

    /** The points from the first receiver to the last if they are as many as the channels, or else even steps. */
    private List<Site> receiversOf(Relation relation) {
        NavigableMap<Long, PointRecord> row =
                receivers.getOrDefault(relation.receiverRow, Collections.emptyNavigableMap());
        int count = relation.channels();
        for (long end : new long[] {relation.first, relation.last}) {
            if (!row.containsKey(end)) {
                throw absent(relation, relation.receiverRow, end, receiversName);
            }
        }
        List<Site> between = (relation.first <= relation.last ? row : row.descendingMap())
                .subMap(relation.first, true, relation.last, true).values().stream()
                        .limit(count + 1L)
                        .map(PointRecord::site)
                        .toList();
        if (between.size() == count) {
            return between;
        }
        List<Site> sites = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            PointRecord point =
                    row.get(relation.first + Math.round((double) (relation.last - relation.first) * i / (count - 1)));
            if (point == null || count == 1) {
                throw error(
                        relation,
                        Text.format(
                                "there are %d channels, but %s has %s points from the first receiver to the last.",
                                count, receiversName, between.size() > count ? "more" : between.size()),
                        "Add the missing points, or split the relation where the spread has a gap.");
            }
            sites.add(point.site);
        }
        return sites;
    }

    private BadInputException absent(Relation relation, Row row, long number, String file) {
        return error(
                relation,
                describe(row, number) + " is not in " + file + ".",
                "Add the point, or correct the relation.");
    }

    private BadInputException error(Relation relation, String cause, String cure) {
        return new BadInputException(name + ", line " + relation.line + ": " + cause, cure);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int firstLine() {
        return firstLine;
    }

    @Override
    public Optional<Boolean> feet() {
        return feet;
    }

    @Override
    public int[] records() {
        return relations.keySet().stream().mapToInt(Integer::intValue).toArray();
    }
}
