package beamvel.seismic;

import java.nio.ByteBuffer;
import java.util.List;

/**
 * What is used of a trace header, in metres and seconds.
 *
 * @param delay the time of the first sample
 */
public record TraceHeader(
        int cdp, double offset, Point source, Point receiver, double sourceDepth, double receiverDepth, double delay) {
    static TraceHeader parse(ByteBuffer header) {
        double scale = factor(header.getShort(70));
        double vertical = factor(header.getShort(68));
        return new TraceHeader(
                header.getInt(20),
                header.getInt(36),
                new Point(header.getInt(72) * scale, header.getInt(76) * scale),
                new Point(header.getInt(80) * scale, header.getInt(84) * scale),
                header.getInt(48) * vertical,
                -(header.getInt(40) * vertical),
                header.getShort(108) / 1e3);
    }

    Point midpoint() {
        return new Point((source.east() + receiver.east()) / 2, (source.north() + receiver.north()) / 2);
    }

    /** A scalar is a power of ten, negative for a divisor. Anything else, 0 included, is taken as 1. */
    private static double factor(int scalar) {
        return !List.of(10, 100, 1000, 10000).contains(Math.abs(scalar)) ? 1 : scalar > 0 ? scalar : -1.0 / scalar;
    }
}
