package beamvel.app.prior;

import beamvel.core.BadInputException;
import beamvel.core.Numbers;
import beamvel.core.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The {@code cdp=}, {@code tnmo=} and {@code vnmo=} lists of Seismic Unix's sunmo, from a par file or a script. */
final class NmoParameters {
    private static final Pattern LIST =
            Pattern.compile("(?i)(?<![\\w$-])(cdp|tnmo|vnmo)[ \\t]*+=[ \\t\"']*+([^\\s\"';]*+)");

    private record Values(double[] numbers, int line) {}

    private final Path file;
    private final Map<String, List<Values>> lists = new HashMap<>();

    NmoParameters(Path file, String text) {
        this.file = file;
        int number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String line = lines.next();
            number++;
            line = line.contains("#") ? line.substring(0, line.indexOf('#')) : line;
            for (Matcher list = LIST.matcher(line.replace(", ", ",")); list.find(); ) {
                String name = list.group(1).toLowerCase(Locale.ROOT);
                // A script hands its own variables on to sunmo.
                if (!list.group(2).startsWith("$")) {
                    lists.computeIfAbsent(name, key -> new ArrayList<>())
                            .add(new Values(numbers(name, list.group(2), number), number));
                }
            }
        }
    }

    static boolean areIn(String text) {
        return Pattern.compile("(?im)^[^#\\n]{0,200}?\\bvnmo[ \\t]*=")
                .matcher(text)
                .find();
    }

    private double[] numbers(String name, String text, int line) {
        try {
            return Pattern.compile(",")
                    .splitAsStream(text.replace("\\", ""))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        } catch (NumberFormatException e) {
            throw error(line, name + "= is not a list of numbers.", "Separate plain numbers with commas, on one line.");
        }
    }

    /**
     * The functions by their CDP number; a single one that has none is under 0.
     *
     * @param unit the m/s in one unit of the velocities
     */
    NavigableMap<Double, Knots> functions(double unit) {
        List<Values> velocities = lists.getOrDefault("vnmo", List.of());
        List<Values> times = lists.getOrDefault("tnmo", List.of(new Values(new double[1], 1)));
        double[] cdps = lists.getOrDefault("cdp", List.of(new Values(new double[1], 1))).stream()
                .flatMapToDouble(values -> Arrays.stream(values.numbers))
                .toArray();
        if (velocities.size() != cdps.length || times.size() != cdps.length) {
            throw new BadInputException(
                    Text.format(
                            "%s: there are %d CDPs, %d tnmo= lists and %d vnmo= lists.",
                            file, cdps.length, times.size(), velocities.size()),
                    "Give one of each for every number in cdp=.");
        }
        NavigableMap<Double, Knots> functions = new TreeMap<>();
        for (int i = 0; i < cdps.length; i++) {
            double[] at = times.get(i).numbers;
            double[] values = Numbers.times(unit, velocities.get(i).numbers);
            int line = velocities.get(i).line;
            if (at.length != values.length || at.length == 0) {
                throw error(
                        line,
                        "there are " + values.length + " velocities for " + at.length + " times.",
                        "Give as many of each.");
            }
            if (!(at[0] >= 0) || !IntStream.range(1, at.length).allMatch(k -> at[k] > at[k - 1])) {
                throw error(times.get(i).line, "the times do not rise from 0 or later.", "Put the picks in order.");
            }
            if (!Double.isFinite(cdps[i])
                    || !Arrays.stream(values).allMatch(value -> value >= Knots.SLOWEST && value <= Knots.FASTEST)) {
                throw error(
                        line,
                        "these are no velocities at a CDP.",
                        "Give them in the unit of the traces' offsets a second, as sunmo needs.");
            }
            functions.put(cdps[i], new Knots(at, values));
        }
        return functions;
    }

    private BadInputException error(int line, String cause, String cure) {
        return new BadInputException(file + ", line " + line + ": " + cause, cure);
    }
}
