package beamvel.seismic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.core.Text;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SpsTest {
    private static final int SHOTS = 4;
    private static final int CHANNELS = 6;

    /** Three files in the columns of one revision, or with a separator. Odd records run against the points. */
    private static List<String> files(int revision, String separator, double east, int pointStep) {
        List<StringBuilder> texts = Stream.generate(() -> new StringBuilder("H00 SPS format version num.     "
                        + (revision == 0 ? "SPS001;" : "SPS 2.1;") + "\nH26 A made-up line\n"))
                .limit(3)
                .toList();
        String point = String.join(
                separator,
                "%s",
                revision == 0 ? "%-16s" : "%10s",
                revision == 0 ? "%8s" : "%10s",
                revision == 0 ? "1" : "  1",
                "G1",
                "%4d",
                "%4.1f",
                "   0",
                "%2d",
                revision == 0 ? "%4.1f" : "%6.1f",
                "%9.1f",
                "%10.1f",
                "%6.1f\n");
        String relation = revision == 0
                ? String.join(
                        separator, "X", "TAPE01", "%4d", "1", "1", "%-16s", "%8s", "1", "%4d", "%4d", "1", "%-16s",
                        "%8s", "%8s", "1\n")
                : String.join(
                        separator, "X", "TAPE01", "%8d", "1", "1", "%10s", "%10s", "1", "%5d", "%5d", "1", "%10s",
                        "%10s", "%10s", "1\n");
        String line = revision == 0 ? "LINE-7" : "7.00";
        for (int i = 0; i < SHOTS + CHANNELS; i++) {
            texts.get(1)
                    .append(Text.format(
                            point,
                            "R",
                            line,
                            100 + pointStep * i,
                            -3,
                            0.0,
                            0,
                            0.0,
                            east + 20 * i,
                            6e6 + 15 * i,
                            80.5 + i));
        }
        for (int i = 0; i < SHOTS; i++) {
            texts.get(0)
                    .append(Text.format(
                            point, "S", line, i + ".5", 4, 12.5, 14, 0.0, east - 20 + 20 * i, 6e6, 70.0 - i));
            int low = 100 + pointStep * i;
            int high = low + pointStep * (CHANNELS - 1);
            texts.get(2)
                    .append(Text.format(
                            relation,
                            11 + i,
                            line,
                            i + ".50",
                            1,
                            CHANNELS,
                            line,
                            i % 2 == 0 ? low : high,
                            i % 2 == 0 ? high : low));
        }
        return texts.stream().map(StringBuilder::toString).toList();
    }

    private static SpsGeometry read(List<String> texts) {
        return new SpsGeometry(
                new SpsFile("a.sps", texts.get(0)),
                new SpsFile("a.rps", texts.get(1)),
                new SpsFile("a.xps", texts.get(2)));
    }

    private static SpsGeometry edited(int file, UnaryOperator<String> edit) {
        List<String> texts = new ArrayList<>(files(2, "", 500_000, 1));
        texts.set(file, edit.apply(texts.get(file)));
        return read(texts);
    }

    @Test
    void everyWayOfWritingTheFilesGivesTheSamePoints() {
        List<UnaryOperator<String>> ways = List.of(
                text -> text,
                text -> text.toLowerCase(Locale.ROOT),
                text -> "Source points, Receivers and X records of line 7, 2024-05-01\n\nReceivers\nX\n" + text
                        + "EOF\n",
                text -> text.replace("\n", "  \n\n"),
                text -> text.replaceAll("(?m)^H.*\n", ""),
                text -> text.replace("SPS001", "SPS 2.1"));
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            double east = random.nextInt(9_000_000) / 10.0;
            String separator = List.of("", "", "", ",", ";", "\t").get(random.nextInt(6));
            SpsGeometry geometry = read(files(2 * random.nextInt(2), separator, east, 1 + random.nextInt(3)).stream()
                    .map(ways.get(seed % ways.size()))
                    .toList());
            int shot = random.nextInt(SHOTS);
            int channel = random.nextInt(CHANNELS);
            int station = shot + (shot % 2 == 0 ? channel : CHANNELS - 1 - channel);
            SurveyedGeometry.Link link = geometry.find(11 + shot, 1 + channel).orElseThrow();
            assertEquals(east - 20 + 20 * shot, link.source().x(), 1e-6, "seed " + seed);
            assertEquals(new Site(link.source().x(), 6e6, 70 - shot, 12.5, 0, 14, 4), link.source(), "seed " + seed);
            assertEquals(east + 20 * station, link.receiver().x(), 1e-6, "seed " + seed);
            assertEquals(
                    new Site(link.receiver().x(), 6e6 + 15 * station, 80.5 + station, 0, 0, 0, -3), link.receiver());
            assertTrue(geometry.find(11 + shot, CHANNELS + 1).isEmpty()
                    && geometry.find(10, 1).isEmpty());
        }
    }

    @Test
    void theHeaderGivesTheUnit() {
        assertEquals(Optional.empty(), edited(0, text -> text).feet());
        assertEquals(
                Optional.of(true),
                edited(0, text -> "H201Factor to metre             0.30480061;\n" + text)
                        .feet());
        assertEquals(
                Optional.of(false),
                edited(1, text -> "H20 Description of grid units   Metres;\n" + text)
                        .feet());
    }

    @Test
    void faultsAreRefusedWithTheirLine() {
        Made.assertRefused(
                () -> edited(1, text -> text.replace("500040.0", "5000x0.0")),
                "a.rps, line 5",
                "easting in columns 47-55");
        Made.assertRefused(() -> edited(1, text -> text.replace("500000.0", "5000x0.0")), "a.rps, line 3", "easting");
        Made.assertRefused(
                () -> edited(1, text -> text.replace(" 103 ", " 101 ")),
                "a.rps, line 6",
                "point 101 of line 7",
                "in line 4");
        Made.assertRefused(
                () -> edited(0, text -> text.replace(" 1.5 ", " 9.5 ")).find(12, 1),
                "a.xps, line 4",
                "point 1.5",
                "a.sps");
        Made.assertRefused(
                () -> edited(1, text -> text.replace(" 103 ", " 203 ")).find(11, 1),
                "a.xps, line 3",
                "6 channels",
                "5 points");
        Made.assertRefused(
                () -> edited(2, text -> text.replace("  1211", "  1111")).find(11, 1), "a.xps, line 4", "line 3");
        Made.assertRefused(() -> edited(0, text -> text.replace("\nS", "\nR")), "a.sps", "starts with S");
    }

    @Test
    void anyDamageEndsInAGeometryOrARefusal() {
        Fuzz.run("SPS", random -> {
            List<String> texts =
                    new ArrayList<>(files(2 * random.nextInt(2), random.nextInt(4) == 0 ? "," : "", 500_000, 1));
            int file = random.nextInt(3);
            texts.set(
                    file,
                    new String(
                            Fuzz.damaged(
                                    texts.get(file).getBytes(StandardCharsets.ISO_8859_1),
                                    "  \n\t-.,;0199SRXH",
                                    random),
                            StandardCharsets.ISO_8859_1));
            SpsGeometry geometry = read(texts);
            for (int record : geometry.records()) {
                for (int channel = 0; channel <= CHANNELS + 1; channel++) {
                    geometry.find(record, channel)
                            .ifPresent(link -> assertTrue(Double.isFinite(
                                    link.source().x() + link.receiver().y())));
                }
            }
        });
    }
}
