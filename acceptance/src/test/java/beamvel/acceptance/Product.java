package beamvel.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.app.cli.Main;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs the command line, in this process or in one of its own. */
public final class Product {
    public record Result(int status, String out, String err) {
        public Result expect(int wanted) {
            assertEquals(wanted, status, err);
            return this;
        }
    }

    private Product() {}

    public static Result run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
        int status = Main.commandLine(words)
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(words);
        return new Result(status, out.toString(), err.toString());
    }

    /** The command for a real process. */
    public static List<String> command(List<String> javaOptions, Object... arguments) {
        return Stream.of(
                        Stream.of(
                                Path.of(System.getProperty("java.home"), "bin", "java"),
                                "--add-modules=jdk.incubator.vector",
                                "--enable-native-access=ALL-UNNAMED",
                                "-XX:+UseSerialGC"),
                        javaOptions.stream(),
                        Stream.of("-cp", System.getProperty("java.class.path"), Main.class.getName()),
                        Arrays.stream(arguments))
                .flatMap(part -> part.map(Object::toString))
                .toList();
    }

    /** Runs any program to its end. */
    public static Result execute(List<String> command) {
        try {
            Process process = new ProcessBuilder(command).start();
            process.getOutputStream().close();
            CompletableFuture<String> err = CompletableFuture.supplyAsync(() -> read(process.getErrorStream()));
            String out = read(process.getInputStream());
            return new Result(process.onExit().join().exitValue(), out, err.join());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Starts a real process and kills it with SIGKILL at the first line of progress that starts with {@code cue}. */
    public static void killAt(String cue, Object... arguments) throws IOException {
        Process process = new ProcessBuilder(command(List.of(), arguments)).start();
        boolean seen = process.errorReader().lines().anyMatch(line -> line.startsWith(cue));
        process.destroyForcibly();
        assertTrue(seen, "never printed " + cue);
        assertEquals(137, process.onExit().join().exitValue());
    }

    /** A number in flat JSON. */
    public static double number(String json, String name) {
        Matcher matcher = Pattern.compile("\"" + name + "\": ?([-+.\\deE]+)").matcher(json);
        assertTrue(matcher.find(), name + " is not in " + json);
        return Double.parseDouble(matcher.group(1));
    }

    private static String read(InputStream stream) {
        try {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
