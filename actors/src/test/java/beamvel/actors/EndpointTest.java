package beamvel.actors;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.core.BadInputException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** These checks are on text alone. Nothing here resolves, binds or contacts an address. */
class EndpointTest {
    @ParameterizedTest
    @ValueSource(strings = {"127.0.0.1:7355", "LocalHost:7355", "127.8.9.255:1", "[::1]:7355"})
    void loopbackNeedsNoKey(String text) {
        assertTrue(new Listening(Endpoint.parse(text), Optional.empty(), 0)
                .address()
                .isLoopback());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "192.0.2.1:7355",
                "node.invalid:7355",
                "127.0.0.1.invalid:7355",
                "127.0.0.256:1",
                "[2001:db8::1]:1"
            })
    void anyOtherAddressNeedsAKeyOnBothSides(String text) {
        Endpoint other = Endpoint.parse(text);
        Endpoint loopback = Endpoint.parse("127.0.0.1:7355");
        for (org.junit.jupiter.api.function.Executable keyless : List.<org.junit.jupiter.api.function.Executable>of(
                () -> new Listening(other, Optional.empty(), 0),
                () -> new RemoteWorker(other, Optional.empty(), Optional.empty(), 1, Duration.ZERO, false),
                () -> new RemoteWorker(loopback, Optional.of(other), Optional.empty(), 1, Duration.ZERO, false))) {
            assertTrue(
                    assertThrows(BadInputException.class, keyless).getMessage().contains("beamvel keys"));
        }
    }

    @Test
    void anotherSpellingOfLoopbackNeedsAKeyAndIsPointedOut() {
        Endpoint spelt = Endpoint.parse("[0:0:0:0:0:0:0:1]:7355");
        assertFalse(spelt.isLoopback());
        assertTrue(spelt.isLoopbackInDisguise());
        assertFalse(Endpoint.parse("127.0.0.1:7355").isLoopbackInDisguise());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ":7355", "a:b", "a:70000", "a b:1", "0.0.0.0:7355", "[::]:7355", "<getHostAddress>:1"})
    void whatIsNoAddressIsRefused(String text) {
        assertThrows(BadInputException.class, () -> Endpoint.parse(text));
    }
}
