package beamvel.config;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The sections of a LAS 1.2 or 2.0 file before its data. Each line reads MNEMONIC.UNIT VALUE : DESCRIPTION. */
final class LasHeader {
    private static final Pattern ITEM = Pattern.compile("\\s*([^.]*?)\\s*[.]([^\\s:]*)(.*)");
    private static final Pattern ANGLE = Pattern.compile(
            "(?i)([NSEW-]?)\\s*(\\d+)[^\\d.]+(\\d+(?:[.]\\d+)?)(?:[^\\d.]+(\\d+(?:[.]\\d+)?))?[^NSEW\\d]*([NSEW]?)");

    /** The names of the coordinates on a map, and of those on the globe. */
    private static final List<List<String>> PLACES = List.of(
            List.of(
                    "X|XCOORD|XCRD|XCOO|X_COORD|XWELL|XLOC|X_LOC|WELLX|WELL_X|SURFX|SURF_X|UTMX|UTM_X|UTME|EAST|EASTING",
                    "Y|YCOORD|YCRD|YCOO|Y_COORD|YWELL|YLOC|Y_LOC|WELLY|WELL_Y|SURFY|SURF_Y|UTMY|UTM_Y|UTMN|NORTH|NORTHING"),
            List.of("LON|LONG|LONGITUDE", "LAT|LATI|LATITUDE"));

    private static final Pattern LOCATION = Pattern.compile(
            "(?i).*\\b(?:X|E|EAST|EASTING)\\s*[=:]?\\s*(-?\\d+(?:[.]\\d+)?)\\b.*\\b(?:Y|N|NORTH|NORTHING)\\s*[=:]?\\s*(-?\\d+(?:[.]\\d+)?)\\b.*");

    /** @param line its index in the file */
    record Item(int line, char section, String mnemonic, String unit, String value, String description) {}

    private final Path file;
    private final List<Item> items = new ArrayList<>();
    private final double nullValue;

    /** From the lines with these indices. */
    LasHeader(Path file, List<String> lines, int from, int to) {
        this.file = file;
        char section = 'O';
        for (int i = from; i < to; i++) {
            String line = lines.get(i).strip();
            Matcher matcher = ITEM.matcher(line);
            boolean isItem = !line.isEmpty() && !line.startsWith("#") && "VWCP".indexOf(section) >= 0;
            if (line.startsWith("~")) {
                section = LasLog.sectionOf(line);
            } else if (isItem && matcher.matches()) {
                String rest = matcher.group(3);
                int colon = rest.contains(":") ? rest.lastIndexOf(':') : rest.length();
                items.add(new Item(
                        i,
                        section,
                        matcher.group(1).toUpperCase(Locale.ROOT),
                        matcher.group(2),
                        rest.substring(0, colon).strip(),
                        rest.substring(Math.min(rest.length(), colon + 1)).strip()));
            } else if (isItem && section == 'C') {
                throw WellData.error(
                        file, i, "a curve has no point after its mnemonic.", "Write it as DT.US/F : sonic.");
            }
        }
        nullValue = find("NULL")
                .map(Item::value)
                .filter(Decimal::isNumber)
                .map(Decimal::parse)
                .orElse(Double.NaN);
    }

    List<Item> curves() {
        return items.stream().filter(item -> item.section == 'C').toList();
    }

    /** The first item outside the curves whose mnemonic matches. */
    Optional<Item> find(String mnemonics) {
        return items.stream()
                .filter(item -> item.section != 'C' && item.mnemonic.matches(mnemonics))
                .findFirst();
    }

    /** LAS 1.2 puts a well's particulars after the colon. */
    Optional<String> text(String mnemonics) {
        boolean old = find("VERS").filter(item -> item.value.startsWith("1")).isPresent();
        return find(mnemonics)
                .map(item ->
                        old && item.section == 'W' && !Decimal.isNumber(item.value) ? item.description : item.value)
                .filter(text -> !text.isEmpty());
    }

    /** Empty if it is missing, null or no number. */
    Optional<Double> number(String mnemonics) {
        return text(mnemonics)
                .filter(Decimal::isNumber)
                .map(Decimal::parse)
                .filter(value -> Double.isFinite(value) && !isNull(value));
    }

    boolean isNull(double value) {
        return value == -999.25 || value == -999 || value == -9999 || value == nullValue;
    }

    /** The pairs of coordinates that it gives. Zeros are what a template leaves. */
    List<WellData.Place> places() {
        List<WellData.Place> places = new ArrayList<>();
        List<String> map = PLACES.get(0);
        double unit = find(map.get(0))
                .map(item -> WellData.metresIn(item.unit).orElse(0))
                .orElse(0.0);
        number(map.get(0))
                .ifPresent(x -> number(map.get(1)).ifPresent(y -> places.add(new WellData.Place(x, y, unit, false))));
        text("LOC")
                .map(LOCATION::matcher)
                .filter(Matcher::matches)
                .ifPresent(found -> places.add(
                        new WellData.Place(Decimal.parse(found.group(1)), Decimal.parse(found.group(2)), 0, false)));
        List<String> globe = PLACES.get(1);
        angle(globe.get(0))
                .ifPresent(x -> angle(globe.get(1)).ifPresent(y -> places.add(new WellData.Place(x, y, 0, true))));
        return places.stream().filter(place -> place.x() != 0 || place.y() != 0).toList();
    }

    /** Decimal degrees, or degrees, minutes and seconds with their hemisphere. */
    private Optional<Double> angle(String mnemonics) {
        return number(mnemonics)
                .or(() -> text(mnemonics)
                        .map(ANGLE::matcher)
                        .filter(Matcher::matches)
                        .map(found -> {
                            double size = Decimal.parse(found.group(2))
                                    + Decimal.parse(found.group(3)) / 60
                                    + (found.group(4) == null ? 0 : Decimal.parse(found.group(4)) / 3600);
                            return (found.group(1) + found.group(5)).matches("(?i).*[SW-].*") ? -size : size;
                        }));
    }

    /** @param depthUnit the metres in the unit of the log's depths, which heights without a unit share */
    WellData.Heights heights(double depthUnit) {
        String from = text("LMF|DMF|DREF").orElse("").toUpperCase(Locale.ROOT);
        if (from.matches("GL|GROUND.*")) {
            return new WellData.Heights(OptionalDouble.empty(), OptionalDouble.of(0));
        }
        Optional<Double> elevation = from.matches("MSL|SL|(MEAN )?SEA.*")
                ? Optional.of(0.0)
                : Stream.of("EREF", from.matches("DF|DRILL.*") ? "EDF|DF" : "EKB|KB|KBE", "EKB|KB|KBE|EDF|DF|ELEV")
                        .flatMap(names -> length(names, depthUnit).filter(height -> height != 0).stream())
                        .findFirst();
        Optional<Double> ground = length("EGL|GL", depthUnit).filter(height -> height != 0);
        // Offshore the ground level is the sea floor, and the model hangs from the sea surface.
        Optional<Double> above = elevation
                .flatMap(height -> ground.map(level -> level < 0 && height >= 0 ? height : height - level))
                .or(() -> length("APD", depthUnit)
                        .filter(unused -> text("PDAT").orElse("").matches("(?i)GL|GROUND.*")));
        return new WellData.Heights(
                elevation.stream().mapToDouble(Double::doubleValue).findFirst(),
                above.stream().mapToDouble(Double::doubleValue).findFirst());
    }

    private Optional<Double> length(String mnemonics, double usualUnit) {
        return find(mnemonics)
                .flatMap(item ->
                        number(mnemonics).map(value -> value * (item.unit.isEmpty() ? usualUnit : metresIn(item))));
    }

    double metresIn(Item item) {
        return WellData.metresIn(item.unit)
                .orElseThrow(() -> WellData.error(
                        file,
                        item.line,
                        item.mnemonic
                                + (item.unit.isEmpty()
                                        ? " has no unit."
                                        : " is in " + WellData.quoted(item.unit) + ", which is no unit of depth."),
                        "Write " + item.mnemonic + ".M or " + item.mnemonic + ".FT, with no space after the point."));
    }
}
