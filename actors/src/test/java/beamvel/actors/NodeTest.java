package beamvel.actors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.messages.proto.Frame;
import beamvel.messages.proto.Letter;
import java.util.List;
import java.util.Optional;
import org.apache.pekko.serialization.Serialization;
import org.apache.pekko.serialization.SerializationExtension;
import org.junit.jupiter.api.Test;

class NodeTest {
    /** Hands bytes to the node's serialisers as its transport would. Nothing is sent. */
    @Test
    void aMessageCanNameNoClassButAFrameAndPekkosOwn() {
        try (Node node = new Node(Endpoint.parse("127.0.0.1"), Optional.empty(), new MutualTls.Refusals() {})) {
            Serialization serialization = SerializationExtension.get(node.system);
            Frame frame = Frame.newBuilder().setSequence(7).build();
            int protobuf = serialization.findSerializerFor(frame).identifier();
            assertEquals(
                    frame,
                    serialization
                            .deserialize(frame.toByteArray(), protobuf, Frame.class.getName())
                            .get());
            for (Class<?> other : List.of(Letter.class, Node.class, StringBuilder.class)) {
                String refusal = serialization
                        .deserialize(new byte[0], protobuf, other.getName())
                        .failed()
                        .get()
                        .getMessage();
                assertTrue(refusal.contains("Cannot find manifest class"), refusal);
            }
        }
    }
}
