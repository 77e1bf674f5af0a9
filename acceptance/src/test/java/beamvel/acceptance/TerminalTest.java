package beamvel.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.app.cli.Main;
import beamvel.config.JobFile;
import beamvel.config.Keys;
import beamvel.config.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TerminalTest {
    /** A usual terminal window; the classic 24 lines would not hold the list of commands. */
    private static final int SCREEN_LINES = 30;

    @TempDir
    Path scratch;

    @Test
    void eachHelpFitsAScreenAndHasAnExample() {
        for (String command : Main.commandLine().getSubcommands().keySet()) {
            String help = Product.run(command, "--help").expect(0).out();
            assertTrue(
                    help.lines().count() <= SCREEN_LINES && help.lines().allMatch(line -> line.length() <= 80), help);
            assertTrue(help.matches("(?s).*Example.*beamvel " + command + ".*"), help);
        }
    }

    @Test
    void configPrintsEveryKeyAsAJobFileThatChangesNothing() throws IOException {
        String text = Product.run("config").expect(0).out();
        Keys.ALL.forEach(key -> assertTrue(text.contains(key.name() + " ="), key.name()));
        Path file = Files.writeString(scratch.resolve("job.conf"), text);
        assertEquals(List.of(), JobFile.read(file).differencesFrom(Settings.NONE));
        assertTrue(Product.run("config", "--config", file, "--set", "start.velocity=1234")
                .out()
                .contains("\nstart.velocity = 1234"));
    }

    @Test
    void theManualOfSettingsIsCurrent() throws IOException {
        assertEquals(
                Product.run("config", "--markdown").expect(0).out(),
                Files.readString(Shared.ROOT.resolve("docs/settings.md")),
                "run ./beamvel config --markdown > docs/settings.md");
    }

    @Test
    void bashCompletesCommandsAndKeys() throws IOException {
        Path script = Files.writeString(
                scratch.resolve("completion"),
                Product.run("completion").expect(0).out());
        String complete = """
                source "$1"; shift
                COMP_WORDS=("$@"); COMP_LINE="$*"; COMP_CWORD=$(($# - 1))
                _complete_beamvel; echo "${COMPREPLY[*]}"
                """;
        Function<String, String> typed = words -> Product.execute(Stream.concat(
                                Stream.of("bash", "-c", complete, "bash", script.toString()),
                                Arrays.stream(words.split(" ")))
                        .toList())
                .out()
                .strip();
        assertEquals("invert", typed.apply("beamvel inv"));
        assertEquals("start.gradient=", typed.apply("beamvel invert --set start.gr"));
    }

    @Test
    void aPipeGetsPlainLinesAndATerminalABar() {
        Path line = SmallLine.write(scratch);
        Function<String, List<String>> invert = run -> Product.command(
                List.of(), "invert", line, "--out", scratch.resolve(run), "--set", "run.max-iterations=2");
        String piped = Product.execute(invert.apply("piped")).expect(0).err();
        assertEquals(
                3, piped.lines().filter(text -> text.startsWith("iteration ")).count());
        assertTrue(piped.chars().noneMatch(c -> c < ' ' && c != '\n'), piped);

        String onTerminal =
                "import os, pty, sys; os.environ.update(TERM='xterm', NO_COLOR='1'); pty.spawn(sys.argv[1:])";
        String screen = Shared.python(
                "pty",
                Stream.concat(Stream.of("-c", onTerminal), invert.apply("bar").stream())
                        .toArray());
        assertTrue(
                screen.matches("(?s).*\\[#+\\.+] \\w+  iteration 2  objective [-.\\d]+  \\d+:\\d\\d left.*"), screen);
        assertFalse(screen.matches("(?s).*\033\\[\\d+m.*"), screen);
    }

    @Test
    void quietShowsNoProgressAndVerboseShowsTimes() {
        Path line = SmallLine.write(scratch);
        Function<String, String> progress = flag -> Product.run(
                        "invert", line, "--out", scratch.resolve(flag), flag, "--set", "run.max-iterations=1")
                .expect(0)
                .err();
        assertTrue(progress.apply("--quiet").lines().allMatch(text -> text.startsWith("warning: ")));
        assertTrue(progress.apply("--verbose").lines().anyMatch(text -> text.matches("iteration 1 .* \\[[.\\d]+ s]")));
        Product.run("invert", line, "--out", scratch.resolve("both"), "-q", "-v")
                .expect(2);
    }

    @Test
    void aDemoRefusesBadOptionsBeforeItModelsAnything() {
        Path folder = scratch.resolve("demo");
        assertTrue(Product.run("demo", "dso", "--out", folder, "-q", "-v")
                .expect(2)
                .err()
                .contains("exclude"));
        assertTrue(Product.run("demo", "dso", "--out", folder, "--min-workers", 2)
                .expect(2)
                .err()
                .contains("--listen"));
        assertFalse(Files.exists(folder));
    }

    @Test
    void aQuietDemoShowsNoProgress() throws IOException {
        // A survey in the way ends the demo just after its first line of progress.
        Files.writeString(scratch.resolve("survey.sgy"), "mine");
        assertTrue(Product.run("demo", "dso", "--out", scratch).expect(2).err().startsWith("modelling"));
        assertTrue(Product.run("demo", "dso", "--out", scratch, "--quiet")
                .expect(2)
                .err()
                .startsWith("beamvel: "));
    }
}
