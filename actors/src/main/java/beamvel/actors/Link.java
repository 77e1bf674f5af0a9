package beamvel.actors;

import beamvel.messages.proto.Frame;
import beamvel.messages.proto.Letter;
import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.UnsafeByteOperations;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.Behaviors;

/** One end of the exchange between a job and a worker. It cuts letters into frames, and notices a lost one. */
final class Link {
    /** Pekko drops a message of more than 256 KiB without a word. */
    static final int PIECE_BYTES = 240_000;

    /** What was sent can no longer be trusted to have arrived. */
    static final class BrokenException extends Exception {
        private static final long serialVersionUID = 1;

        BrokenException(String why) {
            super(why);
        }
    }

    private final String self;
    private final Consumer<Frame> peer;
    private final List<ByteString> pieces = new ArrayList<>();
    private long sent;
    private long received;

    Link(String self, Consumer<Frame> peer) {
        this.self = self;
        this.peer = peer;
    }

    /** An actor that other nodes can send frames to. */
    static Behavior<Frame> inbox(Consumer<Frame> onFrame) {
        return Behaviors.receiveMessage(frame -> {
            onFrame.accept(frame);
            return Behaviors.same();
        });
    }

    /** Returns the letter's size in bytes. Any thread may send. */
    int send(Letter.Builder letter) {
        byte[] bytes = letter.build().toByteArray();
        synchronized (this) {
            for (int at = 0; at < bytes.length; at += PIECE_BYTES) {
                int length = Math.min(PIECE_BYTES, bytes.length - at);
                send(Frame.newBuilder()
                        .setPiece(UnsafeByteOperations.unsafeWrap(bytes, at, length))
                        .setEndsLetter(at + length == bytes.length));
            }
        }
        return bytes.length;
    }

    /** Lets the peer find out if the last frame was lost. */
    void probe() {
        send(Frame.newBuilder());
    }

    private synchronized void send(Frame.Builder frame) {
        peer.accept(frame.setSender(self).setSequence(sent++).build());
    }

    /** The letter that this frame completes, if any. */
    Optional<Letter> receive(Frame frame) throws BrokenException {
        if (frame.getSequence() != received++) {
            throw new BrokenException("a message was lost");
        }
        if (!frame.getPiece().isEmpty()) {
            pieces.add(frame.getPiece());
        }
        if (!frame.getEndsLetter()) {
            return Optional.empty();
        }
        try {
            return Optional.of(Letter.parseFrom(ByteString.copyFrom(pieces)));
        } catch (InvalidProtocolBufferException e) {
            throw new BrokenException("a message could not be read");
        } finally {
            pieces.clear();
        }
    }
}
