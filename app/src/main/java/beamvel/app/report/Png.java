package beamvel.app.report;

import beamvel.app.report.Bitmap.Box;
import beamvel.storage.RunFolder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** Writes figures as PNG files. It needs no display and no fonts. */
public final class Png {
    private static final int WIDTH = 960;
    private static final int PANEL_WIDTH = 420;
    private static final int HEIGHT = 380;
    private static final int TALL_HEIGHT = 520;
    private static final int SHARED_HEIGHT = 310;

    private Png() {}

    /** Writes figures side by side. */
    public static void write(RunFolder folder, String name, Figure... figures) {
        write(folder, name, List.of(List.of(figures)));
    }

    /** Writes rows of figures. */
    public static void write(RunFolder folder, String name, List<List<Figure>> rows) {
        folder.write(name, bitmapOf(rows)::writePng);
    }

    /** The bytes of the file. */
    static byte[] paint(List<List<Figure>> rows) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            bitmapOf(rows).writePng(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static Bitmap bitmapOf(List<List<Figure>> rows) {
        int width = 0;
        int[] tops = new int[rows.size() + 1];
        for (int r = 0; r < rows.size(); r++) {
            List<Figure> row = rows.get(r);
            boolean tall = row.get(0).tall;
            width = Math.max(
                    width, Math.max(300 * row.size(), tall ? Math.min(WIDTH, PANEL_WIDTH * row.size()) : WIDTH));
            tops[r + 1] = tops[r] + (tall ? TALL_HEIGHT : rows.size() > 1 ? SHARED_HEIGHT : HEIGHT);
        }
        Bitmap bitmap = new Bitmap(width, tops[rows.size()]);
        for (int r = 0; r < rows.size(); r++) {
            int count = rows.get(r).size();
            int legendLines = rows.get(r).stream().anyMatch(Figure::hasLegend) ? 1 : 0;
            for (int i = 0; i < count; i++) {
                Box box = new Box(i * width / count, tops[r], (i + 1) * width / count, tops[r + 1]);
                new Painter(rows.get(r).get(i), bitmap, box, legendLines).paint();
            }
        }
        return bitmap;
    }
}
