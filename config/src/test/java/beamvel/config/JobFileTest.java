package beamvel.config;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.core.BadInputException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JobFileTest {
    private static final Settings CLEAN =
            Settings.NONE.with("start.velocity", "1500.5").with("input.units", "ft");

    @TempDir
    Path scratch;

    private Settings read(String text) throws IOException {
        return JobFile.read(Files.writeString(scratch.resolve("my job.conf"), text));
    }

    private void assertRefused(String text, String cause) {
        String message = assertThrows(BadInputException.class, () -> read(text)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\ufeffstart.velocity = 1500.5\r\n\r\ninput.units = ft",
                "START.Velocity\t=\t1500,5; # m/s\nInput.Units: FT // as surveyed\n",
                "start {\n  velocity = 1.5005e3\n}\ninput\n{\n  units = \"ft\"\n}\n",
                "{\"start.velocity\": 1500.5, \"input\": {\"units\": \"ft\"}}",
                "start.velocity = 1500.5, input.units = ft\n"
            })
    void usualSpellingsGiveTheSameSettings(String text) throws IOException {
        assertEquals(CLEAN.given(), read(text).given());
    }

    @Test
    void aRenderedJobReadsBackEvenFromUtf16() throws IOException {
        String text = JobFile.render(CLEAN, Map.of("note", "a \"b\" {c}"));
        Path file = Files.writeString(scratch.resolve("job.conf"), text, StandardCharsets.UTF_16);
        assertEquals(List.of(), JobFile.read(file).differencesFrom(CLEAN));
    }

    @Test
    void faultsAreRefusedWithTheirLine() {
        assertRefused(
                "\nstart.velocty = 1500\n",
                "line 2: there is no setting named \"start.velocty\".\nDid you mean start.velocity?");
        assertRefused("Job for line 7\n\nstart.velocity = 1500\n", "line 1: this is not a setting");
        assertRefused("\n\nstart.velocity = 1,500\n", "line 3: start.velocity cannot be \"1,500\".\nIts comma");
        assertRefused("start.velocity =\ninput.units = ft\n", "line 1: the setting has no value");
        assertRefused("\ninput.units = \"ft\n", "line 2");
        assertRefused("include \"my job.conf\"\n", "include each other");
    }

    @Test
    void localFilesMayBeIncluded() throws IOException {
        Files.writeString(scratch.resolve("site.conf"), "input.units = ft\nstart.velocity = 2000\n");
        assertEquals(
                CLEAN.given(),
                read("include \"site.conf\"\nstart.velocity = 1500.5\n").given());
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void theNetworkIsNeverReached() throws IOException {
        try (ServerSocket server = new ServerSocket(0, 10, InetAddress.getLoopbackAddress())) {
            String host = server.getInetAddress().getHostAddress();
            String url = "\"http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + server.getLocalPort()
                    + "/job.conf\"";
            Files.writeString(scratch.resolve("inner.conf"), "include url(" + url + ")\n");
            for (String include : List.of("url(" + url + ")", url, "required(url(" + url + "))", "\"inner.conf\"")) {
                assertRefused("include " + include + "\n", "never the network");
            }
            server.setSoTimeout(1);
            assertThrows(SocketTimeoutException.class, server::accept);
        }
    }
}
