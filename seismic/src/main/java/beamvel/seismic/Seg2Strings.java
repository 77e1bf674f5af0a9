package beamvel.seismic;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The free-form strings of a SEG-2 descriptor: each is its own length in two bytes, a keyword, and values. */
final class Seg2Strings {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    private static final Pattern BLANKS = Pattern.compile("[\\s;]+|, +");

    private final Map<String, String> values = new HashMap<>();

    /** @param terminator the character that ends a string, besides NUL */
    Seg2Strings(ByteBuffer block, int from, char terminator) {
        for (int at = from; at + Short.BYTES <= block.limit(); ) {
            int length = block.getChar(at);
            if (length < Short.BYTES) {
                break;
            }
            int end = Math.min(block.limit(), at + length);
            int start = at + Short.BYTES;
            int stop = start;
            while (stop < end && block.get(stop) != 0 && (block.get(stop) != terminator || terminator == ' ')) {
                stop++;
            }
            String text = new String(
                            block.array(), block.arrayOffset() + start, stop - start, StandardCharsets.ISO_8859_1)
                    .strip();
            int gap = 0;
            while (gap < text.length() && text.charAt(gap) > ' ') {
                gap++;
            }
            values.putIfAbsent(
                    text.substring(0, gap).toUpperCase(Locale.ROOT),
                    text.substring(gap).strip());
            at = end;
        }
    }

    /** In upper case; empty if the keyword is absent. */
    String text(String keyword) {
        return values.getOrDefault(keyword, "").toUpperCase(Locale.ROOT);
    }

    /** The numbers with which a keyword's value starts. Recorders set up for some languages write decimal commas. */
    double[] numbers(String keyword) {
        String value = values.get(keyword);
        if (value == null) {
            return new double[0];
        }
        return Arrays.stream(BLANKS.split(value.contains(".") ? value.replace(',', ' ') : value, 4))
                .map(word -> word.replace(',', '.'))
                .takeWhile(word -> NUMBER.matcher(word).matches())
                .mapToDouble(Double::parseDouble)
                .takeWhile(Double::isFinite)
                .toArray();
    }

    double number(String keyword, double fallback) {
        double[] numbers = numbers(keyword);
        return numbers.length > 0 ? numbers[0] : fallback;
    }
}
