package beamvel.config;

import java.util.regex.Pattern;

/** Numbers as users write them, with a decimal point or comma, and perhaps Fortran's exponent. */
final class Decimal {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++([.,]\\d*+)?|[.,]\\d++)([eEdD][-+]?\\d++)?");
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

    private Decimal() {}

    static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    /** As 1,500 may be fifteen hundred or one and a half. */
    static boolean mayBeGrouped(String text) {
        return GROUPED.matcher(text).matches();
    }

    static double parse(String number) {
        return Double.parseDouble(number.replace(',', '.').replace('d', 'e').replace('D', 'e'));
    }
}
