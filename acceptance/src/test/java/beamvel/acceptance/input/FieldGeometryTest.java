package beamvel.acceptance.input;

import static org.junit.jupiter.api.Assertions.assertEquals;

import beamvel.acceptance.Product;
import beamvel.core.Station;
import beamvel.core.Text;
import beamvel.seismic.HeaderField;
import beamvel.seismic.Survey;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A line whose geometry is not in its headers gives what the clean file does. */
class FieldGeometryTest {

    private static final int SOURCE_DEPTH = 49;
    private static final int UPHOLE = 95;

    @TempDir
    Path scratch;

    private static double hills(double x) {
        return Math.rint(100 + 12 * Math.sin(x / 150));
    }

    private static double folds(double x) {
        return 30 * Math.sin(x / 170);
    }

    private static SavedLine land() {
        return FlatBeds.line(channel -> 40.0 * channel, FieldGeometryTest::hills, x -> -100)
                .each(trace -> trace.set(SOURCE_DEPTH, 6).set(UPHOLE, 9));
    }

    private Path table(SavedLine line, UnaryOperator<String> edit) throws IOException {
        StringBuilder text = new StringBuilder(
                "record,channel,source_x,source_y,receiver_x,receiver_y,source_elevation,receiver_elevation,source_depth,uphole_ms\n");
        line.traces.forEach(trace -> text.append(
                IntStream.of(FlatBeds.RECORD, FlatBeds.CHANNEL, 73, 77, 81, 85, 45, 41, SOURCE_DEPTH, UPHOLE)
                        .mapToObj(position -> Integer.toString(trace.get(position)))
                        .collect(Collectors.joining(",", "", "\n"))));
        return Files.writeString(scratch.resolve("geometry.csv"), edit.apply(text.toString()));
    }

    /** One file with all three kinds of record, as Windows saves it. */
    private String[] sps() throws IOException {
        StringBuilder text = new StringBuilder("\ufeffLine 1\r\n");
        for (int i = 0; i < FlatBeds.SHOTS + FlatBeds.CHANNELS; i++) {
            double x = 1000 + 40 * i;
            text.append(Text.format("R%10d%10d  1G1%20s%9.1f%10.1f%6.1f\r\n", 1, 100 + i, "", x, 0.0, hills(x)));
            if (i < FlatBeds.SHOTS) {
                text.append(Text.format(
                        "S%10d%10d  1E1     6.0     9      %9.1f%10.1f%6.1f\r\n", 1, 100 + i, x, 0.0, hills(x)));
                text.append(Text.format(
                        "X     1%8d11%10d%10d1%5d%5d1%10d%10d%10d1\r\n",
                        101 + i, 1, 100 + i, 1, FlatBeds.CHANNELS, 1, 101 + i, 100 + i + FlatBeds.CHANNELS));
            }
        }
        Path file = Files.writeString(scratch.resolve("line.sps"), text);
        return Stream.of("sources", "receivers", "relations")
                .map(kind -> "geometry.sps-" + kind + "=" + file)
                .toArray(String[]::new);
    }

    @Test
    void spsFilesAndTablesGiveTheCleanLine() throws IOException {
        Path clean = land().write(scratch.resolve("clean.sgy"));
        Path wiped = FlatBeds.wiped(land()).write(scratch.resolve("wiped.sgy"));
        FlatBeds.assertSame(clean, wiped, sps());
        try (Survey survey = Reader.open(wiped, sps())) {
            assertEquals(0.009, survey.header(HeaderField.UPHOLE_TIME, 7), 1e-12);
        }
        for (UnaryOperator<String> edit : List.<UnaryOperator<String>>of(
                text -> text,
                text -> "\ufeffLine 1, final\r\n\r\n"
                        + text.toUpperCase(Locale.ROOT).replace(",", ";").replace("\n", "\r\n;;\r\n"),
                text -> text.replace("record,channel,source_x", "FFID,Chan,Shot X (m)")
                        .replace(',', '\t'))) {
            FlatBeds.assertSame(clean, wiped, "geometry.table=" + table(land(), edit));
        }
        Path wrong = land().each(trace ->
                        trace.place(-100, x -> 5 * x, x -> 7).set(45, 3).set(SavedLine.OFFSET, 77))
                .write(scratch.resolve("wrong.sgy"));
        FlatBeds.assertSame(clean, wrong, sps());
    }

    @Test
    void aTableGivesTheDepthsOfAStreamer() throws IOException {
        Path table = table(
                FlatBeds.line(),
                text -> text.replace("uphole_ms", "uphole_ms,receiver_depth,water_depth")
                        .replaceAll("(\\d)\n", "$1,8,90\n"));
        try (Survey survey = Reader.open(
                FlatBeds.wiped(FlatBeds.line()).write(scratch.resolve("wiped.sgy")), "geometry.table=" + table)) {
            assertEquals(new Station(0, 1040, 0, 8), survey.receivers().get(0));
            assertEquals(90, survey.header(HeaderField.RECEIVER_WATER_DEPTH, 0));
        }
    }

    @Test
    void theDataShowHowANominalSpreadLies() {
        for (IntToDoubleFunction offset : List.<IntToDoubleFunction>of(
                channel -> 20 + 40.0 * channel,
                channel -> -20 - 40.0 * channel,
                channel -> -860 + 40.0 * channel,
                channel -> 40.0 * channel + (channel <= 10 ? -460 : -380))) {
            FlatBeds.assertSame(
                    FlatBeds.line(offset, x -> 0, FieldGeometryTest::folds).write(scratch.resolve("clean.sgy")),
                    FlatBeds.wiped(FlatBeds.line(offset, x -> 0, FieldGeometryTest::folds))
                            .write(scratch.resolve("wiped.sgy")),
                    "geometry.shot-spacing=40",
                    "geometry.group-spacing=40",
                    "geometry.near-offset=60",
                    "geometry.first-shot-x=1000");
        }
    }

    @Test
    void infoNamesWhatWasNotMatched() throws IOException {
        Path wiped = FlatBeds.wiped(land()).write(scratch.resolve("wiped.sgy"));
        Path table = table(land(), text -> text.replaceAll("(?m)^(10[34],\\d+|\\d+,20),.*\n", ""));
        String json = Product.run("info", wiped, "--json", "--set", "geometry.table=" + table)
                .expect(0)
                .out();
        assertEquals(22 * 19, Product.number(json, "traces_matched"));
        Reader.assertMentions(json, "channel 20 of records 101-102, 105-124", "all of records 103-104");
    }

    @Test
    void badTablesAreRefusedWithTheirLine() throws IOException {
        assertRefused(text -> text.replaceAll("(?m)^1", "7"), "line 2", "no row matches", "701-724", "headers.record");
        assertRefused(
                text -> text + "101,2,1000,0,1999,0," + hills(1000) + ",100,6,9\n",
                "line 482",
                "channel 2 of record 101",
                "line 3");
        assertRefused(text -> text.replace("101,4,1000", "101,4,1010"), "line 5", "source of record 101");
        assertRefused(text -> text.replace("101,4,1000", "101,4,1o00"), "line 5", "source_x");
    }

    private void assertRefused(UnaryOperator<String> edit, String... phrases) throws IOException {
        Path wiped = FlatBeds.wiped(land()).write(scratch.resolve("wiped.sgy"));
        Reader.assertMentions(
                Product.run(
                                "invert",
                                wiped,
                                "--out",
                                scratch.resolve("run"),
                                "--set",
                                "geometry.table=" + table(land(), edit))
                        .expect(2)
                        .err(),
                phrases);
    }

    @Test
    void aHugeTableIsRefusedInASmallHeap() throws IOException {
        Path table = table(land(), text -> text);
        try (RandomAccessFile file = new RandomAccessFile(table.toFile(), "rw")) {
            file.setLength(2_000_000_000);
        }
        Reader.assertMentions(
                Product.execute(Product.command(
                                List.of("-Xmx256m"),
                                "info",
                                land().write(scratch.resolve("line.sgy")),
                                "--set",
                                "geometry.table=" + table))
                        .expect(2)
                        .err(),
                "1500 MB");
    }

    @Test
    void aRunOnAFolderOfGzipResumesAfterAMoveUntilItsFilesChange() throws IOException {
        Path home = Files.createDirectories(scratch.resolve("home/shots")).getParent();
        List<SavedLine.Trace> traces = FlatBeds.wiped(land()).traces;
        for (int shot = 0; shot < FlatBeds.SHOTS; shot++) {
            SavedLine one = new SavedLine();
            one.traces = traces.subList(shot * FlatBeds.CHANNELS, (shot + 1) * FlatBeds.CHANNELS);
            try (OutputStream out =
                    new GZIPOutputStream(Files.newOutputStream(home.resolve("shots/" + (101 + shot) + ".sgy.gz")))) {
                out.write(one.each(trace -> trace.set(FlatBeds.RECORD, 0)).bytes());
            }
        }
        Files.move(table(land(), text -> text), home.resolve("geometry.csv"));
        Product.run("velan", land().write(scratch.resolve("clean.sgy")), "--out", scratch.resolve("clean"))
                .expect(0);
        Product.run(
                        "velan",
                        home.resolve("shots"),
                        "--out",
                        home.resolve("run"),
                        "--set",
                        "geometry.table=" + home.resolve("geometry.csv"))
                .expect(0);
        assertEquals(-1, Files.mismatch(scratch.resolve("clean/vrms.csv"), home.resolve("run/vrms.csv")));
        Reader.assertMentions(
                Files.readString(home.resolve("run/report.html")), "Map, in the input", "placed 480 of 480");
        ByteBuffer pairs = ByteBuffer.wrap(Files.readAllBytes(home.resolve("run/vrms-cdp-offset.bin")))
                .order(ByteOrder.LITTLE_ENDIAN);
        assertEquals(List.of(4f, 80f), List.of(pairs.getFloat(8 * 21), pairs.getFloat(8 * 21 + 4)));

        Path moved = Files.move(home, scratch.resolve("moved"));
        Files.writeString(moved.resolve("shots/notes.txt"), "windy");
        Product.run("resume", moved.resolve("run")).expect(0);
        String table = Files.readString(moved.resolve("geometry.csv"));
        Files.writeString(moved.resolve("geometry.csv"), table.replace(",6,9", ",7,9"));
        Reader.assertMentions(
                Product.run("report", moved.resolve("run")).expect(2).err(), "geometry", "has changed");
        Files.writeString(moved.resolve("geometry.csv"), table);
        Files.delete(moved.resolve("shots/110.sgy.gz"));
        Reader.assertMentions(
                Product.run("resume", moved.resolve("run")).expect(2).err(), "the input's content");
    }
}
