package beamvel.config;

import beamvel.core.BadInputException;
import beamvel.core.Numbers;
import beamvel.core.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads the sonic curve of a LAS file, wrapped or not. Several files may have been joined into one. */
final class LasLog {
    /** The curves of compressional slowness, the likeliest first; then those of velocity. */
    private static final List<String> SONICS = List.of(
            "DT", "DTC", "DTCO", "DTP", "DT4P", "DTCOMP", "AC", "SONIC", "SON", "DTLN", "DTLF", "DTL", "DT24", "VP",
            "VEL", "PVEL", "VELP");

    private static final Pattern SLOWNESS = Pattern.compile("([uµμ]|micro|m|)s(?:ec)?(?:/|per|p|)([a-z]+)");
    private static final Pattern VELOCITY = Pattern.compile("([a-z]+)/s(?:ec)?");

    /** The median velocity of a whole log lies between these, in m/s. */
    private static final double SLOWEST_LOG = 1300;

    private static final double FASTEST_LOG = 7000;

    /** @param line the index of the line on which it begins */
    private record Step(int line, double[] values) {}

    private final Path file;
    private final List<String> lines;
    private final LasHeader header;
    private final List<LasHeader.Item> curves;
    private final int firstData;
    private final int end;

    private LasLog(Path file, List<String> lines, int from, int to) {
        this.file = file;
        this.lines = lines;
        int data = IntStream.range(from, to)
                .filter(i -> sectionOf(lines.get(i)) == 'A')
                .findFirst()
                .orElseThrow(() -> error(
                        to - 1,
                        "the log ends without a ~A section of data.",
                        "Check that the file is whole, and is LAS 2.0."));
        header = new LasHeader(file, lines, from, data);
        header.find("VERS").filter(item -> item.value().startsWith("3")).ifPresent(item -> {
            throw error(item.line(), "this is LAS 3.", "Export the log as LAS 2.0.");
        });
        curves = header.curves();
        if (curves.size() < 2) {
            throw error(
                    data,
                    "no ~C section before the data names a depth and a sonic curve.",
                    "Check that the file is whole.");
        }
        firstData = data + 1;
        end = IntStream.range(firstData, to)
                .filter(i -> sectionOf(lines.get(i)) != ' ')
                .findFirst()
                .orElse(to);
    }

    static boolean isLas(List<String> lines) {
        return lines.stream().anyMatch(line -> "VWC".indexOf(sectionOf(line)) >= 0);
    }

    /** The letter of the section that a line opens, or a space. */
    static char sectionOf(String line) {
        String text = line.strip();
        return text.length() > 1 && text.charAt(0) == '~'
                ? Character.toUpperCase(text.substring(1).strip().charAt(0))
                : ' ';
    }

    static List<WellData> read(Path file, List<String> lines) {
        int[] starts = IntStream.concat(
                        IntStream.of(0),
                        IntStream.range(0, lines.size())
                                .filter(i -> sectionOf(lines.get(i)) == 'V')
                                .skip(1))
                .toArray();
        return IntStream.range(0, starts.length)
                .mapToObj(i ->
                        new LasLog(file, lines, starts[i], i + 1 < starts.length ? starts[i + 1] : lines.size()).well())
                .toList();
    }

    private WellData well() {
        LasHeader.Item sonic = SONICS.stream()
                .flatMap(name ->
                        curves.stream().skip(1).filter(curve -> curve.mnemonic().equals(name)))
                .findFirst()
                .orElseThrow(() -> error(
                        curves.get(0).line(),
                        "there is no sonic curve among "
                                + curves.stream()
                                        .map(LasHeader.Item::mnemonic)
                                        .limit(20)
                                        .collect(Collectors.joining(", "))
                                + ".",
                        "Name the compressional slowness DT."));
        LasHeader.Item index = curves.stream()
                .filter(curve -> curve.mnemonic().equals("TVD"))
                .findFirst()
                .orElse(curves.get(0));
        double metres = header.metresIn(
                index.unit().isEmpty()
                        ? header.find("STRT")
                                .filter(item -> !item.unit().isEmpty())
                                .orElse(index)
                        : index);
        DoubleUnaryOperator slowness = toSlowness(sonic);
        List<Step> steps = steps();
        List<WellData.Sample> samples = samples(steps, curves.indexOf(index), metres, curves.indexOf(sonic), slowness);
        requireRock(sonic, samples);
        return new WellData(
                file,
                header.text("WELL").orElse(String.valueOf(file.getFileName())),
                true,
                samples.stream()
                        .map(sample ->
                                isRock(sample.value()) ? sample : new WellData.Sample(sample.depth(), Double.NaN, null))
                        .toList(),
                header.places(),
                header.heights(metres));
    }

    private DoubleUnaryOperator toSlowness(LasHeader.Item sonic) {
        String unit = sonic.unit().toLowerCase(Locale.ROOT).replaceAll("[()\\[\\]]", "");
        Matcher velocity = VELOCITY.matcher(unit);
        if (velocity.matches() && WellData.metresIn(velocity.group(1)).isPresent()) {
            double metres = WellData.metresIn(velocity.group(1)).orElseThrow();
            return value -> 1 / (value * metres);
        }
        Matcher slowness = SLOWNESS.matcher(unit);
        if (slowness.matches() && WellData.metresIn(slowness.group(2)).isPresent()) {
            double seconds = slowness.group(1).isEmpty() ? 1 : slowness.group(1).equals("m") ? 1e-3 : 1e-6;
            double metres = WellData.metresIn(slowness.group(2)).orElseThrow();
            return value -> value * seconds / metres;
        }
        throw error(
                sonic.line(),
                sonic.mnemonic()
                        + (unit.isEmpty()
                                ? " has no unit."
                                : " is in " + WellData.quoted(sonic.unit()) + ", which is no unit of slowness."),
                "Write " + sonic.mnemonic() + ".US/F or " + sonic.mnemonic() + ".US/M, with no space after the point.");
    }

    /** A wrapped step goes on over as many lines as it needs, but ends with one. */
    private List<Step> steps() {
        boolean wrapped =
                header.text("WRAP").filter(text -> text.matches("(?i)y.*")).isPresent();
        List<Step> steps = new ArrayList<>();
        int filled = 0;
        for (int line = firstData; line < end; line++) {
            List<String> cells = cells(lines.get(line));
            if (cells.isEmpty()) {
                continue;
            }
            if (filled == 0) {
                steps.add(new Step(line, new double[curves.size()]));
            }
            if (filled + cells.size() > curves.size() || (!wrapped && cells.size() < curves.size())) {
                throw miscounted(line, filled + cells.size());
            }
            for (String cell : cells) {
                steps.get(steps.size() - 1).values[filled++] = number(cell);
            }
            filled %= curves.size();
        }
        if (filled > 0) {
            throw miscounted(steps.get(steps.size() - 1).line, filled);
        }
        return steps;
    }

    private BadInputException miscounted(int line, int values) {
        return error(
                line,
                "this depth has " + Text.count(values, "value") + " for " + curves.size() + " curves.",
                "Give one value for each curve. If a depth's values go on over several lines, write WRAP. YES.");
    }

    /** Spaces separate the values. Some programs write commas or semicolons, or decimal commas. */
    private List<String> cells(String line) {
        if (line.indexOf(';') >= 0) {
            return Cells.of(line, ';');
        }
        List<String> spaced = Cells.of(line, ' ');
        boolean commas = line.indexOf(',') >= 0
                && (line.indexOf('.') >= 0
                        || !spaced.stream().allMatch(Decimal::isNumber)
                        || (spaced.size() == 1 && curves.size() == 2));
        return commas ? Cells.of(line, ',') : spaced;
    }

    /** NaN for a null. Text is infinite, since it is an error only in a curve that is used. */
    private double number(String cell) {
        if (!Decimal.isNumber(cell)) {
            return cell.matches("(?i)|nan|null|na") ? Double.NaN : Double.POSITIVE_INFINITY;
        }
        double value = Decimal.parse(cell);
        return header.isNull(value) ? Double.NaN : value;
    }

    /** By rising depth, whichever way the well was logged. */
    private List<WellData.Sample> samples(
            List<Step> steps, int depth, double metres, int sonic, DoubleUnaryOperator slowness) {
        List<WellData.Sample> samples = new ArrayList<>();
        double direction = 0;
        for (Step step : steps) {
            double z = metres * step.values[depth];
            if (Math.abs(z) > WellData.DEEPEST || Double.isInfinite(step.values[sonic])) {
                throw error(
                        step.line,
                        curves.get(Math.abs(z) > WellData.DEEPEST ? depth : sonic)
                                        .mnemonic() + " is no number that a log can hold.",
                        "Correct it, or write the file's NULL value.");
            }
            double change = samples.isEmpty()
                    ? Double.NaN
                    : z - samples.get(samples.size() - 1).depth();
            // Vertical depth may rise again along a horizontal well, but the index may not.
            if (Double.isNaN(z) || change == 0 || (depth > 0 && change * direction < 0)) {
                continue;
            }
            if (change * direction < 0) {
                throw error(step.line, "the depths turn back here.", "Keep one pass of the log, in order of depth.");
            }
            direction = Double.isNaN(change) ? 0 : change;
            samples.add(new WellData.Sample(z, slowness.applyAsDouble(step.values[sonic]), null));
        }
        if (direction < 0) {
            Collections.reverse(samples);
        }
        return samples;
    }

    private static boolean isRock(double slowness) {
        return slowness > 1 / WellData.FASTEST && slowness < 1 / WellData.SLOWEST;
    }

    /** Spikes are left out like nulls, but a log that is mostly impossible is in another unit. */
    private void requireRock(LasHeader.Item sonic, List<WellData.Sample> samples) {
        double[] values = samples.stream()
                .mapToDouble(WellData.Sample::value)
                .filter(value -> value > 0)
                .toArray();
        if (values.length < 2) {
            throw error(sonic.line(), sonic.mnemonic() + " has no values but nulls.", "Give a log with a sonic curve.");
        }
        double usual = 1 / Numbers.median(values);
        if (usual < SLOWEST_LOG || usual > FASTEST_LOG) {
            throw error(
                    sonic.line(),
                    Text.format(
                            "in the unit %s, %s gives a usual velocity of %.0f m/s, which no sediments have.",
                            sonic.unit(), sonic.mnemonic(), usual),
                    "Correct the unit: US/F for microseconds per foot, US/M per metre.");
        }
    }

    private BadInputException error(int line, String cause, String cure) {
        return WellData.error(file, line, cause, cure);
    }
}
