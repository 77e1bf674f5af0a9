package beamvel.seismic;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.GatherSource;
import beamvel.core.Numbers;
import beamvel.core.Text;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.List;

/** Writes big-endian SEG-Y revision 1 with IEEE samples. */
public final class SegyWriter {
    /** Coordinates are written in centimetres. */
    private static final int PER_METRE = 100;

    private SegyWriter() {}

    /** The sample interval is in millimetres for depth, and in microseconds for time. */
    public static void write(Section section, OutputStream out) throws IOException {
        int interval = (int) Math.round(section.down().step() * (section.inDepth() ? 1e3 : 1e6));
        out.write(fileHeader(
                List.of(
                        "beamvel: " + section.title(),
                        section.inDepth()
                                ? "Depth from 0; the sample interval is in millimetres"
                                : "Time from 0; the sample interval is in microseconds",
                        "CDP in bytes 21-24; CDP X and Y in 181-188, in metres, with their scalar in 71-72"),
                section.down().count(),
                interval));
        for (int i = 0; i < section.count(); i++) {
            Point place = section.frame().pointAt(section.positions()[i]);
            byte[] trace = trace(
                    i,
                    section.cdps()[i],
                    section.offsets()[i],
                    place,
                    place,
                    interval,
                    section.samples().apply(i));
            out.write(trace);
        }
    }

    /** Writes prestack gathers of an eastward line, with CDP numbers from 1. */
    public static void write(String title, int count, GatherSource gathers, OutputStream out) throws IOException {
        Axis time = gathers.read(0).time();
        int interval = (int) Math.round(time.step() * 1e6);
        out.write(fileHeader(
                List.of("beamvel: " + title, "Prestack traces; coordinates and offsets in metres"),
                time.count(),
                interval));
        for (int index = 0, number = 0; index < count; index++) {
            Gather gather = gathers.read(index);
            for (int j = 0; j < gather.fold(); j++, number++) {
                double y = gather.midpoints()[j];
                double h = gather.halfOffsets()[j];
                float[] samples = gather.traces()[j];
                out.write(trace(
                        number,
                        index + 1,
                        (int) Math.round(2 * h),
                        new Point(y - h, 0),
                        new Point(y + h, 0),
                        interval,
                        Numbers.tabulate(samples.length, i -> samples[i])));
            }
        }
    }

    private static byte[] fileHeader(List<String> lines, int samples, int interval) {
        ByteBuffer header = ByteBuffer.allocate(LayoutDetector.FILE_HEADER_BYTES);
        for (int card = 0; card < 40; card++) {
            String text = card < lines.size()
                    ? lines.get(card)
                    : card == 38 ? "SEG Y REV1" : card == 39 ? "END TEXTUAL HEADER" : "";
            header.put(Text.format("C%2d %-76.76s", card + 1, text).getBytes(Charset.forName("IBM037")));
        }
        return header.putShort(3216, (short) interval)
                .putShort(3220, (short) samples)
                .putShort(3224, (short) SampleFormat.IEEE_FLOAT.code())
                .putShort(3254, (short) 1)
                .putShort(3500, (short) 0x0100)
                .putShort(3502, (short) 1)
                .array();
    }

    private static byte[] trace(
            int index, int cdp, int offset, Point source, Point receiver, int interval, double[] samples) {
        ByteBuffer trace = ByteBuffer.allocate(LayoutDetector.TRACE_HEADER_BYTES + Float.BYTES * samples.length);
        trace.putInt(0, index + 1)
                .putInt(4, index + 1)
                .putInt(20, cdp)
                .putShort(28, (short) 1)
                .putInt(36, offset)
                .putShort(70, (short) -PER_METRE)
                .putShort(88, (short) 1)
                .putShort(114, (short) samples.length)
                .putShort(116, (short) interval);
        putPoint(trace, 72, source);
        putPoint(trace, 80, receiver);
        putPoint(trace, 180, new Point((source.east() + receiver.east()) / 2, (source.north() + receiver.north()) / 2));
        for (int i = 0; i < samples.length; i++) {
            trace.putFloat(LayoutDetector.TRACE_HEADER_BYTES + Float.BYTES * i, (float) samples[i]);
        }
        return trace.array();
    }

    private static void putPoint(ByteBuffer trace, int at, Point point) {
        trace.putInt(at, Math.toIntExact(Math.round(point.east() * PER_METRE)))
                .putInt(at + 4, Math.toIntExact(Math.round(point.north() * PER_METRE)));
    }
}
