package beamvel.seismic;

import beamvel.core.Axis;
import beamvel.core.Text;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.IntFunction;

/** Writes Madagascar's format: a text header, and a binary of little-endian floats, depth fastest. */
public final class RsfWriter {
    private RsfWriter() {}

    /** One assignment to a line, as the format's description asks. Madagascar opens the binary from its working folder. */
    public static String header(String title, Axis along, Axis depth, String binaryName) {
        return Text.format(
                """
                title="%s"
                n1=%d
                o1=%s
                d1=%s
                label1="Depth"
                unit1="m"
                n2=%d
                o2=%s
                d2=%s
                label2="Distance"
                unit2="m"
                label="Velocity"
                unit="m/s"
                esize=4
                data_format="native_float"
                in="%s"
                """,
                title,
                depth.count(),
                depth.origin(),
                depth.step(),
                along.count(),
                along.origin(),
                along.step(),
                binaryName);
    }

    public static void writeBinary(int columns, IntFunction<double[]> samples, OutputStream out) throws IOException {
        for (int i = 0; i < columns; i++) {
            double[] column = samples.apply(i);
            ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * column.length).order(ByteOrder.LITTLE_ENDIAN);
            for (double value : column) {
                bytes.putFloat((float) value);
            }
            out.write(bytes.array());
        }
    }
}
