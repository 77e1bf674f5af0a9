package beamvel.app.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Pixels to draw on. Java's own graphics need native libraries and fonts that servers often lack. */
final class Bitmap {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
    private static final byte EIGHT_BITS = 8;
    private static final byte RGB = 2;
    private static final byte MINUS_ROW_ABOVE = 2;

    /** Longer lines are drawn in pieces, so that few pixels are tested in vain. */
    private static final double PIECE = 12;

    /** Pixels from {@code left} and {@code top} up to, but without, {@code right} and {@code bottom}. */
    record Box(int left, int top, int right, int bottom) {
        int width() {
            return right - left;
        }

        int height() {
            return bottom - top;
        }
    }

    final Box whole;
    private final int[] pixels;

    Bitmap(int width, int height) {
        whole = new Box(0, 0, width, height);
        pixels = new int[width * height];
        Arrays.fill(pixels, Ink.WHITE.rgb);
    }

    void set(int x, int y, int colour) {
        pixels[y * whole.right + x] = colour;
    }

    void fill(Box box, int colour) {
        for (int y = box.top; y < box.bottom; y++) {
            Arrays.fill(pixels, y * whole.right + box.left, y * whole.right + box.right, colour);
        }
    }

    /** Draws the part inside {@code clip} of a smooth line with round ends. */
    void line(double x0, double y0, double x1, double y1, double width, int colour, Box clip) {
        int pieces = 1 + (int) Math.min(1000, (Math.abs(x1 - x0) + Math.abs(y1 - y0)) / PIECE);
        double dx = (x1 - x0) / pieces;
        double dy = (y1 - y0) / pieces;
        double perSquare = 1 / Math.max(dx * dx + dy * dy, 1e-12);
        double reach = width / 2 + 0.5;
        for (int piece = 0; piece < pieces; piece++) {
            double x = x0 + piece * dx - 0.5;
            double y = y0 + piece * dy - 0.5;
            int left = Math.max(clip.left, (int) (x + Math.min(0, dx) - reach + 1));
            int right = Math.min(clip.right - 1, (int) (x + Math.max(0, dx) + reach));
            int bottom = Math.min(clip.bottom - 1, (int) (y + Math.max(0, dy) + reach));
            for (int row = Math.max(clip.top, (int) (y + Math.min(0, dy) - reach + 1)); row <= bottom; row++) {
                for (int column = left; column <= right; column++) {
                    double along = ((column - x) * dx + (row - y) * dy) * perSquare;
                    along = along < 0 ? 0 : along > 1 ? 1 : along;
                    double u = column - x - along * dx;
                    double v = row - y - along * dy;
                    int cover = (int) (256 * (reach - Math.sqrt(u * u + v * v)));
                    if (cover > 0) {
                        int at = row * whole.right + column;
                        pixels[at] = Palette.mix(pixels[at], colour, Math.min(256, cover));
                    }
                }
            }
        }
    }

    void writePng(OutputStream out) throws IOException {
        out.write(SIGNATURE);
        ByteBuffer header = ByteBuffer.allocate(13).putInt(whole.right).putInt(whole.bottom);
        writeChunk("IHDR", header.put(EIGHT_BITS).put(RGB).array(), out);
        ByteArrayOutputStream packed = new ByteArrayOutputStream(1 << 16);
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (DeflaterOutputStream rows = new DeflaterOutputStream(packed, deflater, 1 << 14)) {
            byte[] row = new byte[1 + 3 * whole.right];
            for (int y = 0; y < whole.bottom; y++) {
                filter(y, row);
                rows.write(row);
            }
        } finally {
            deflater.end();
        }
        writeChunk("IDAT", packed.toByteArray(), out);
        writeChunk("IEND", new byte[0], out);
    }

    private void filter(int y, byte[] row) {
        int width = whole.right;
        row[0] = MINUS_ROW_ABOVE;
        for (int at = y * width, to = 1; to < row.length; at++) {
            int pixel = pixels[at];
            int above = y == 0 ? 0 : pixels[at - width];
            row[to++] = (byte) ((pixel >> 16) - (above >> 16));
            row[to++] = (byte) ((pixel >> 8) - (above >> 8));
            row[to++] = (byte) (pixel - above);
        }
    }

    private static void writeChunk(String type, byte[] data, OutputStream out) throws IOException {
        ByteBuffer chunk = ByteBuffer.allocate(data.length + 12)
                .putInt(data.length)
                .put(type.getBytes(StandardCharsets.US_ASCII))
                .put(data);
        CRC32 check = new CRC32();
        check.update(chunk.array(), 4, data.length + 4);
        out.write(chunk.putInt((int) check.getValue()).array());
    }
}
