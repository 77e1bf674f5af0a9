package beamvel.config;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.core.BadInputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextTableTest {
    private static final String CLEAN = "time_s,vrms_m_s\n0.5,1500\n1.25,2100.5\n";

    @TempDir
    Path scratch;

    private TextTable read(String text, Charset charset) throws IOException {
        return TextTable.read(
                Files.write(scratch.resolve("my picks.csv"), text.getBytes(charset)), "time_s", "vrms_m_s");
    }

    private static void assertClean(TextTable table) {
        assertArrayEquals(new double[] {0.5, 1.25}, table.column("time_s"));
        assertArrayEquals(new double[] {1500, 2100.5}, table.column("vrms_m_s"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void anyUnicodeEncodingIsReadWithOrWithoutItsMark(String encoding) throws IOException {
        assertClean(read(CLEAN, Charset.forName(encoding)));
        assertClean(read("\ufeff" + CLEAN, Charset.forName(encoding)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time_s,vrms_m_s\r\n0.5,1500\r\n1.25,2100.5",
                "time_s,vrms_m_s\r0.5,1500\r1.25,2100.5\r",
                "Ligne été; 2 picks\n\nTime (s);VRMS [m/s]\n0,5;1500\n;\n1,25;2100,5\n",
                "vrms_m_s\tnote\ttime_s\n1500\t\t0,5\n2100,5\tweak, broad\t1,25\n",
                "# time_s vrms_m_s\n  5.0e-01   1.5D3  # sea bed\n1.25\t2100.5\n",
                "sep=,\n\"time_s\",\"vrms_m_s\",\n\"0,5\",\"1500\",\n\"1,25\",\"2100,5\",\n",
                "# time_s and vrms_m_s follow\ntime_s, vrms_m_s\n.5, +1500\ntime_s, vrms_m_s\n1.25, 2100.5\n",
                "0.5 1500\n#TODO!\n1.25 2100.5\n",
                "0.5 1500\n1.25 2100.5\n"
            })
    void usualSpellingsGiveTheSameTable(String text) throws IOException {
        assertClean(read(text, Charset.forName("windows-1252")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"#DIV/0!,1800", "#N/A,#N/A", "#NAME? ,1800", "#WERT!,1800"})
    void aSpreadsheetsErrorIsNoComment(String row) throws IOException {
        TextTable table = read(CLEAN + row, Charset.forName("UTF-8"));
        String message = assertThrows(BadInputException.class, () -> table.column("time_s"))
                .getMessage();
        assertTrue(message.contains("line 4: time_s is not a number"), message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time_s,vrms_m_s/0.5,1500//1.25,fast | line 4: vrms_m_s is not a number",
                "time_s,vrms_m_s/0,5,1500 | line 2: there are 3 values",
                "time_s;vrms_m_s/0.5;1,500 | line 2: the comma in 1,500",
                "time_s;vrms_m_s/1;1,500 | line 2: the comma in 1,500",
                "time_s;vrms_m_s/0,5;1.500 | line 2: the comma in 0,5",
                "time_s,vrms_m_s/0.5 | line 2: vrms_m_s is missing",
                "time_s,vrms_m_s/0.5,1e999 | line 2: vrms_m_s is too large",
                "time_ms,vrms_m_s/500,1500 | no line names the columns",
                "# time_ms vrms_ft_s/500 5000 | no line names the columns",
                "time_s,vrms_m_s | no rows"
            })
    void faultsAreRefusedWithTheirLine(String text, String cause) {
        String message = assertThrows(BadInputException.class, () -> {
                    TextTable table = read(text.replace('/', '\n'), StandardCharsets.UTF_8);
                    table.column("time_s");
                    table.column("vrms_m_s");
                })
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Property(seed = "1", tries = 500)
    void aMutatedTextIsReadOrRefused(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        boolean table = random.nextBoolean();
        byte[] bytes = (table
                        ? CLEAN
                        : "start { velocity = 1500 }\ninput.units: \"ft\" # why\nselect.max-time = ${a}\n")
                .getBytes(StandardCharsets.UTF_8);
        String marks = "\n,;.\"#${}[]=: \t-e0\\";
        for (int i = random.nextInt(5); i >= 0; i--) {
            bytes[random.nextInt(bytes.length)] =
                    (byte) (random.nextBoolean() ? random.nextInt() : marks.charAt(random.nextInt(marks.length())));
        }
        Path file = Files.write(Files.createTempFile("beamvel", ".txt"), bytes);
        try {
            if (table) {
                assertTrue(Arrays.stream(TextTable.read(file, "time_s").column("time_s"))
                        .allMatch(Double::isFinite));
            } else {
                assertTrue(JobFile.read(file).given().size() <= 3);
            }
        } catch (BadInputException e) {
            assertTrue(e.getMessage().startsWith(file.toString()), e.getMessage());
        } finally {
            Files.delete(file);
        }
    }
}
