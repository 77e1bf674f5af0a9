package beamvel.messages;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import beamvel.core.Axis;
import beamvel.messages.proto.Struct;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

public class RecordCodecTest {
    public record Old(Axis axis) {}

    public record Rich(
            Axis axis,
            double[] doubles,
            float[][] rows,
            int[] ints,
            List<Axis> axes,
            String text,
            boolean flag,
            long count,
            TimeUnit unit) {}

    @Property(tries = 50, seed = "1")
    void aRecordSurvivesTheWire(
            @ForAll double[] doubles, @ForAll float[] floats, @ForAll int[] ints, @ForAll long count)
            throws IOException {
        Axis axis = new Axis(3, -1, 0.5);
        Rich sent = new Rich(
                axis, doubles, new float[][] {floats, {}}, ints, List.of(axis), "τ", true, count, TimeUnit.DAYS);
        Rich got = RecordCodec.decode(Struct.parseFrom(RecordCodec.encode(sent).toByteArray()), Rich.class);
        assertArrayEquals(doubles, got.doubles());
        assertArrayEquals(sent.rows(), got.rows());
        assertArrayEquals(ints, got.ints());
        assertEquals(
                List.of(axis, List.of(axis), "τ", true, count, TimeUnit.DAYS),
                List.of(got.axis(), got.axes(), got.text(), got.flag(), got.count(), got.unit()));
    }

    @Test
    void componentsAddedLaterReadAsZeroOrNull() {
        Rich got = RecordCodec.decode(RecordCodec.encode(new Old(new Axis(1, 0, 1))), Rich.class);
        assertEquals(0, got.count());
        assertNull(got.doubles());
    }

    @Test
    void aMessageCannotNameAForeignClass() {
        assertThrows(
                IllegalArgumentException.class,
                () -> RecordCodec.decodeNamed(RecordCodec.encodeNamed(new Old(new Axis(1, 0, 1)))));
    }
}
