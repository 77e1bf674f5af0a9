package beamvel.messages;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import beamvel.core.Axis;
import beamvel.core.BadInputException;
import beamvel.core.StoredAs;
import beamvel.core.signal.TimeGain;
import beamvel.core.signal.TraceEditing;
import beamvel.core.signal.TraceStep;
import beamvel.messages.proto.Struct;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;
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

    public record Renamed(
            @StoredAs("axis") Axis time, @Nullable Axis added, double @Nullable [] more) {}

    public record Steps(List<TraceStep> steps) {}

    @Test
    void aComponentCanBeRenamedAndANullableOneAdded() {
        Axis axis = new Axis(1, 0, 1);
        assertEquals(
                new Renamed(axis, null, null), RecordCodec.decode(RecordCodec.encode(new Old(axis)), Renamed.class));
    }

    @Test
    void anyOtherMismatchIsRefused() {
        Axis axis = new Axis(1, 0, 1);
        assertThrows(BadInputException.class, () -> RecordCodec.decode(RecordCodec.encode(new Old(axis)), Rich.class));
        assertThrows(
                BadInputException.class,
                () -> RecordCodec.decode(RecordCodec.encode(new Renamed(axis, axis, null)), Old.class));
    }

    @Test
    void anInterfaceKeepsItsClass() {
        Steps steps = new Steps(List.of(new TimeGain(2), new TraceEditing()));
        assertEquals(steps, RecordCodec.decode(RecordCodec.encode(steps), Steps.class));
    }

    @Test
    void aMessageCannotNameAForeignClass() {
        assertThrows(
                IllegalArgumentException.class,
                () -> RecordCodec.decodeNamed(RecordCodec.encodeNamed(new Old(new Axis(1, 0, 1)))));
    }
}
