package beamvel.app.report;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;

/** Writes text in pen strokes, from the glyphs in {@code glyphs.txt}, so that no font need be installed. */
final class Lettering {
    private static final int BASELINE = 11;
    private static final int SPACING = 3;
    private static final int CURVE_STEPS = 4;

    /** @param segments x0, y0, x1, y1 of each straight piece, with y down from the baseline */
    private record Glyph(double width, double[] segments) {}

    private static final Map<Character, Glyph> GLYPHS = load();
    private static final Glyph SPACE = new Glyph(2, new double[0]);

    static final Lettering PLAIN = new Lettering(1, 1.1);
    static final Lettering BOLD = new Lettering(1.15, 1.6);

    private final double scale;
    private final double pen;

    private Lettering(double scale, double pen) {
        this.scale = scale;
        this.pen = pen;
    }

    double width(String text) {
        double width = -SPACING;
        for (int i = 0; i < text.length(); i++) {
            width += GLYPHS.getOrDefault(text.charAt(i), SPACE).width + SPACING;
        }
        return width * scale;
    }

    /** @param anchor where x lies along the text: 0 at its start, 1 at its end */
    void write(Bitmap bitmap, String text, double x, double baseline, double anchor) {
        write(bitmap, text, Math.floor(x - anchor * width(text)), Math.floor(baseline), 1, 0);
    }

    /** Writes from the bottom to the top, centred on y. */
    void writeUpward(Bitmap bitmap, String text, double baseline, double y) {
        write(bitmap, text, Math.floor(baseline), Math.floor(y + width(text) / 2), 0, -1);
    }

    private void write(Bitmap bitmap, String text, double x, double y, int cosine, int sine) {
        double c = cosine * scale;
        double s = sine * scale;
        double advance = 0;
        for (int i = 0; i < text.length(); i++) {
            Glyph glyph = GLYPHS.getOrDefault(text.charAt(i), SPACE);
            double[] p = glyph.segments;
            double left = x + 0.5 + advance * c;
            double base = y + 0.5 + advance * s;
            for (int k = 0; k < p.length; k += 4) {
                bitmap.line(
                        left + p[k] * c - p[k + 1] * s,
                        base + p[k] * s + p[k + 1] * c,
                        left + p[k + 2] * c - p[k + 3] * s,
                        base + p[k + 2] * s + p[k + 3] * c,
                        pen,
                        Ink.BLACK.rgb,
                        bitmap.whole);
            }
            advance += glyph.width + SPACING;
        }
    }

    private static Map<Character, Glyph> load() {
        Map<Character, Glyph> glyphs = new HashMap<>();
        for (String line : Resources.text("glyphs.txt").split("\n", -1)) {
            if (line.length() > 2 && !line.startsWith("//")) {
                glyphs.put(line.charAt(0), parse(line.substring(2)));
            }
        }
        return glyphs;
    }

    private static Glyph parse(String strokes) {
        DoubleStream.Builder segments = DoubleStream.builder();
        double width = 0;
        for (String stroke : strokes.split(" ", -1)) {
            double[] from = point(stroke, 0);
            for (int at = 2; at < stroke.length(); at += 2) {
                boolean curved = stroke.charAt(at) == '~';
                double[] control = curved ? point(stroke, at + 1) : from;
                at += curved ? 3 : 0;
                double[] to = point(stroke, at);
                int steps = curved ? CURVE_STEPS : 1;
                for (int end = 0; end < 2 * steps; end++) {
                    double u = (end + end % 2) / (2.0 * steps);
                    for (int axis = 0; axis < 2; axis++) {
                        segments.add(
                                (1 - u) * (1 - u) * from[axis] + 2 * u * (1 - u) * control[axis] + u * u * to[axis]);
                    }
                }
                width = Math.max(width, Math.max(from[0], to[0]));
                from = to;
            }
        }
        return new Glyph(width, segments.build().toArray());
    }

    private static double[] point(String stroke, int at) {
        return new double[] {
            Character.digit(stroke.charAt(at), 16), Character.digit(stroke.charAt(at + 1), 16) - BASELINE
        };
    }
}
