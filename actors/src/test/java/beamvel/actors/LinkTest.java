package beamvel.actors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.messages.proto.Component;
import beamvel.messages.proto.Fetched;
import beamvel.messages.proto.Frame;
import beamvel.messages.proto.Letter;
import beamvel.messages.proto.Struct;
import beamvel.messages.proto.Value;
import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LinkTest {
    private final List<Frame> wire = new ArrayList<>();
    private final Link sender = new Link("sender", wire::add);
    private final Link receiver = new Link("receiver", frame -> {});

    private static Letter.Builder letterOf(int bytes) {
        byte[] content = new byte[bytes];
        new Random(bytes).nextBytes(content);
        Component array = Component.newBuilder()
                .setValue(Value.newBuilder().setFloats(ByteString.copyFrom(content)))
                .build();
        return Letter.newBuilder()
                .setFetched(Fetched.newBuilder().addContents(Struct.newBuilder().addComponents(array)));
    }

    @Test
    void lettersOfAnySizeArriveWholeInFramesThatPekkoCarries() throws Link.BrokenException {
        int overhead = letterOf(Link.PIECE_BYTES).build().getSerializedSize() - Link.PIECE_BYTES;
        List<Letter> sent = new ArrayList<>();
        for (int bytes : new int[] {0, Link.PIECE_BYTES - overhead, Link.PIECE_BYTES - overhead + 1, 3_000_000}) {
            sent.add(letterOf(bytes).build());
            sender.send(letterOf(bytes));
            sender.probe();
        }
        List<Letter> arrived = new ArrayList<>();
        for (Frame frame : wire) {
            assertTrue(frame.getSerializedSize() < 250 << 10);
            receiver.receive(frame).ifPresent(arrived::add);
        }
        assertEquals(sent, arrived);
    }

    @Test
    void aLostLastFrameIsNoticedAtTheNextProbe() {
        sender.send(letterOf(10));
        sender.probe();
        assertThrows(Link.BrokenException.class, () -> receiver.receive(wire.get(1)));
    }
}
