package beamvel.actors;

import beamvel.core.BadInputException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a job or a worker listens.
 *
 * @param host a name or an address; an IPv6 address keeps its brackets
 * @param port 0 for any that is free
 */
public record Endpoint(String host, int port) {
    private static final Pattern FORM =
            Pattern.compile("([a-z\\d](?:[-a-z\\d.]*[a-z\\d])?|\\[[\\da-f:.]+])(?::(\\d{1,5}))?");
    private static final String OCTET = "\\.(25[0-5]|2[0-4]\\d|1?\\d?\\d)";
    private static final int LAST_PORT = 65_535;

    /** Reads HOST:PORT, or HOST alone for any port. */
    public static Endpoint parse(String text) {
        Matcher form = FORM.matcher(text.toLowerCase(Locale.ROOT));
        int port = !form.matches() ? -1 : form.group(2) == null ? 0 : Integer.parseInt(form.group(2));
        if (port < 0 || port > LAST_PORT) {
            throw new BadInputException("\"" + text + "\" is not an address.", "Write HOST:PORT, such as node1:7355.");
        }
        String host = form.group(1);
        if (host.matches("[0.]+|\\[[0:]+]")) {
            throw new BadInputException(
                    host + " is not an address that another process can reach.",
                    "Give this machine's name or address, spelt as the workers will spell it.");
        }
        return new Endpoint(host.equals("localhost") ? "127.0.0.1" : host, port);
    }

    /** Judged by the spelling alone: what a name resolves to can change. */
    boolean isLoopback() {
        return host.matches("127(" + OCTET + "){3}") || host.equals("[::1]");
    }

    /** Pekko binds what a name resolves to here, and many systems give their own name the address 127.0.1.1. */
    boolean isLoopbackInDisguise() {
        try {
            return !isLoopback() && InetAddress.getByName(host).isLoopbackAddress();
        } catch (UnknownHostException e) {
            return false;
        }
    }

    /** Refuses an address that other machines can reach, unless there is a key. */
    public void requireProtected(Optional<ClusterKey> key) {
        if (key.isEmpty() && !isLoopback()) {
            throw new BadInputException(
                    host + " is not a loopback address, so it needs mutual TLS.",
                    "Make a key with: beamvel keys --out cluster.key. Then give --key cluster.key to the job and to"
                            + " each worker.");
        }
    }

    @Override
    public String toString() {
        return host + ":" + port;
    }
}
