package beamvel.app.cli;

import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a length of time: 90, 90s, 30m, 2.5h, 1d or 11:30:00. */
final class TimeSpan implements ITypeConverter<Duration> {
    private static final Pattern WITH_UNIT = Pattern.compile("(\\d{1,9}(?:\\.\\d*)?) ?(ms|s|m|min|h|d|)");
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,6}):([0-5]\\d):([0-5]\\d)");
    private static final Map<String, Integer> MILLISECONDS =
            Map.of("ms", 1, "", 1000, "s", 1000, "m", 60_000, "min", 60_000, "h", 3_600_000, "d", 86_400_000);

    @Override
    public Duration convert(String text) {
        Matcher clock = CLOCK.matcher(text);
        if (clock.matches()) {
            return Duration.parse(clock.replaceAll("PT$1H$2M$3S"));
        }
        Matcher number = WITH_UNIT.matcher(text);
        if (!number.matches()) {
            throw new TypeConversionException("\"" + text + "\" is not a time such as 90s, 30m, 2.5h or 11:30:00");
        }
        return Duration.ofMillis(Math.round(
                Double.parseDouble(number.group(1)) * Objects.requireNonNull(MILLISECONDS.get(number.group(2)))));
    }
}
