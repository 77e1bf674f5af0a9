package beamvel.core;

import java.util.Locale;

/** Formatting that does not depend on the user's locale. */
public final class Text {
    private Text() {}

    /** Such as "1 thread" and "2 threads". */
    public static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would make Error Prone a dependency.
    public static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    /** A number with at most six significant digits and no trailing zeros. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        return java.math.BigDecimal.valueOf(value)
                .round(new java.math.MathContext(6))
                .stripTrailingZeros()
                .toPlainString();
    }
}
