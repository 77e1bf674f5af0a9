package beamvel.app.output;

import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes maps, lists, strings, numbers and null as JSON, and byte arrays as Base64 strings. The text is ASCII, and safe
 * inside an HTML script element.
 */
public final class Json {
    private Json() {}

    /** A byte array that is encoded already, so that several threads can share that work. */
    public static final class Encoded {
        private final String text;

        public Encoded(byte[] bytes) {
            text = Base64.getEncoder().encodeToString(bytes);
        }
    }

    public static String of(@Nullable Object value) {
        StringBuilder json = new StringBuilder();
        append(value, json);
        return json.toString();
    }

    private static void append(@Nullable Object value, StringBuilder json) {
        String separator = "";
        if (value instanceof Map<?, ?> map) {
            json.append('{');
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                quote(String.valueOf(entry.getKey()), json.append(separator));
                append(entry.getValue(), json.append(':'));
                separator = ",";
            }
            json.append('}');
        } else if (value instanceof List<?> list) {
            json.append('[');
            for (Object item : list) {
                append(item, json.append(separator));
                separator = ",";
            }
            json.append(']');
        } else if (value instanceof byte[] bytes) {
            append(new Encoded(bytes), json);
        } else if (value instanceof Encoded encoded) {
            json.append('"').append(encoded.text).append('"');
        } else if (value instanceof Number number) {
            json.append(Double.isFinite(number.doubleValue()) ? number : "null");
        } else if (value == null || value instanceof Boolean) {
            json.append(value);
        } else {
            quote(value.toString(), json);
        }
    }

    private static void quote(String text, StringBuilder json) {
        json.append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || "\"\\<>&".indexOf(c) >= 0) {
                json.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                json.append(c);
            }
        }
        json.append('"');
    }
}
