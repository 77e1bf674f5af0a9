package beamvel.config;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.core.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WellDataTest {
    private static final String LAS = """
            ~Version
             VERS.   2.0 : CWLS
             WRAP.   NO  : one line for each depth
            ~Well
             STRT.M  500.0 :
             NULL.   -999.25 :
             WELL.   Shale 1: name
             X   .M  504635 : easting
             Y   .M  2946859 : northing
            ~Curve
             DEPT.M     : depth
             GR  .GAPI  : gamma ray
             DT  .US/M  : sonic
            ~A DEPT GR DT
             500.0  80  500
             500.5  81  -999.25
             501.0  82  400
            """;

    private static List<WellData> read(String text) {
        try {
            Path file = Files.createTempFile("well", ".txt");
            try {
                return WellData.read(Files.writeString(file, text));
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void assertSamples(WellData well, double... depthsAndValues) {
        assertEquals(depthsAndValues.length / 2, well.samples().size());
        for (int i = 0; i < well.samples().size(); i++) {
            assertEquals(depthsAndValues[2 * i], well.samples().get(i).depth(), 1e-3);
            assertEquals(depthsAndValues[2 * i + 1], well.samples().get(i).value(), 1e-9);
        }
    }

    private static void assertRefused(String text, String... words) {
        String message = String.valueOf(
                assertThrows(BadInputException.class, () -> read(text)).getMessage());
        for (String word : words) {
            assertTrue(message.contains(word), message);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,y,depth_m,one_way_time_s\n7,8,304.8,0.2\n7,8,609.6,0.35\n",
                "x,y,depth_m,one_way_time_s\n-,-,m,s\n7,8,304.8,0.2\n7,8,609.6,0.35\n",
                "7 8 304.8 0.2\n7 8 609.6 0.35\n",
                "Well A, check shots\n\nX;Y;Depth (ft);TWT (ms)\n7;8;1000;400,0\n7;8;2000;700,0\n",
                "# Easting Northing TVD (m) OWT (ms)\n7 8 609.6 350\n7 8 304.8 200\n7 8 0 0\n",
                "X\tY\tMD\tTVD\tTwo-way time\nm\tm\tft\tft\ts\n7\t8\t1010\t1000\t0.4\n7\t8\t2040\t2000\t0.7\n",
                "x,y,depth_m,owt,remark\n7,8,304.8,200,good\n7,8,400,-999.25,lost\n7,8,500,,\n7,8,609.6,349\n7,8,609.6,351\n",
                "x,y,tvdss_m,twt_s\n7,8,-304.8,0.4\nx,y,tvdss_m,twt_s\n7,8,-609.6,0.7\n"
            })
    void checkShotsAreReadInEveryUsualForm(String text) {
        List<WellData> wells = read(text);
        assertEquals(1, wells.size());
        assertSamples(wells.get(0), 304.8, 0.2, 609.6, 0.35);
        assertEquals(8, wells.get(0).samples().get(0).place().y());
    }

    @Test
    void wellsAreToldApartByNameOrPlace() {
        String header = "x,y,depth_m,one_way_time_s";
        assertEquals(
                2,
                read(header + "\n0,0,500,.3\n0,0,600,.35\n200,0,900,.5\n200,0,1000,.55\n")
                        .size());
        assertEquals(
                2,
                read(header + "\n0,0,500,.3\n90,0,550,.33\n0,0,600,.35\n90,0,650,.38\n")
                        .size());
        assertEquals(
                1,
                read(header + "\n0,0,500,.3\n0,0,600,.35\n30,0,700,.4\n90,0,800,.45\n")
                        .size());
        assertEquals(
                List.of("A", "B"),
                read(header + ",well\n0,0,500,.3,A\n0,0,500,.31,B\n").stream()
                        .map(WellData::name)
                        .toList());
    }

    @Test
    void doubtfulCheckShotsAreRefusedWithTheirLine() {
        assertRefused("title\nx,y,depth,one_way_time_s\n0,0,500,.3\n", "line 2", "metres or in feet");
        assertRefused("x,y,depth_m,time_s\n0,0,500,.3\n", "line 1", "one-way or two-way");
        assertRefused("x,y,depth_m,one_way_time_s\n0,0,500,.3\n0,0,600,.25\n", "line 3", "line 2 has");
        assertRefused("x,y,depth_m,one_way_time_s\n0,0,500,311\n", "line 2", "velocity of rock");
        assertRefused("x,y,depth_m,one_way_time_s\n0,0,500,0.3s\n", "line 2", "not a number");
        assertRefused("x;y;depth_m;one_way_time_s\n0;0;1,500;0.7\n", "line 2", "thousands");
        assertRefused("x,y,depth_m,one_way_time_s\n", "no row");
        assertRefused("", "no line names");
    }

    @Test
    void logsAreReadInEveryUsualForm() {
        String start = LAS.substring(0, LAS.indexOf("~A"));
        for (String text : List.of(
                LAS,
                "A title\n" + LAS.toLowerCase(Locale.ROOT).replace("\n", "\r\n"),
                start.replace("NO ", "YES") + "~A\n500.0\n80 500\n500.5\n81\n-999.25\n501.0\n82 400\n",
                start + "~A\n501,82,400\n500.5,81,-999.25\n500,80,500\n",
                start.replace("US/M", "us/ft") + "~A\n500,0 80 152,4\n500,5 81 -999,25\n501,0 82 121,92\n",
                start.replace("DEPT.M ", "DEPT.F ") + "~A\n1640.42 80 500\n1642.06 81 0\n1643.70 82 400\n",
                start.replace("DT  .US/M", "VP.KM/S") + "~A\n500 sand 2\n500.5 sand NaN\n501 shale 2.5\n")) {
            WellData well = read(text).get(0);
            assertSamples(well, 500, 500e-6, 500.5, Double.NaN, 501, 400e-6);
            assertEquals(List.of(new WellData.Place(504_635, 2_946_859, 1, false)), well.places(), text);
            assertTrue(well.name().equalsIgnoreCase("Shale 1"), well.name());
        }
        assertEquals(2, read(LAS + LAS).size());
    }

    @Test
    void aLogsHeaderGivesItsDepthReferenceAndItsLatitude() {
        Function<String, WellData> with =
                items -> read(LAS.replace("~Curve", items + "\n~Curve")).get(0);
        assertEquals(
                6.096,
                with.apply("EKB.F 420 :\nEGL.F 400 :").heights().aboveSurface().orElseThrow(),
                1e-9);
        assertEquals(
                25,
                with.apply("EKB.M 25 :\nEGL.M -300 :").heights().aboveSurface().orElseThrow());
        assertEquals(25, with.apply("EKB. 25 :").heights().elevation().orElseThrow());
        assertEquals(
                new WellData.Place(-94.5, 28.2575, 0, true),
                with.apply("LATI. 28 15' 27\" N :\nLONG.DEG 94 30 00 W :")
                        .places()
                        .get(1));
    }

    @Test
    void doubtfulLogsAreRefusedWithTheirLine() {
        assertRefused(LAS.replace("US/M", ""), "line 13", "no unit");
        assertRefused(LAS.replace("US/M", "US/F"), "line 13", "no sediments");
        assertRefused(LAS.replace("DEPT.M", "TIME.S"), "line 11", "no unit of depth");
        assertRefused(LAS.replace("DT  .", "DTS ."), "no sonic curve among DEPT, GR, DTS");
        assertRefused(LAS.replace("81  -999.25", "81"), "line 16", "2 values for 3 curves");
        assertRefused(LAS.replace("501.0", "499.0"), "line 17", "turn back");
        assertRefused(LAS.replace("82  400", "82  4OO"), "line 17", "DT is no number");
        assertRefused(LAS.substring(0, LAS.indexOf("~A")), "without a ~A");
    }

    @Property(tries = 400, seed = "1")
    void aDamagedFileIsReadInOrderOrRefused(@ForAll long seed, @ForAll boolean log) {
        Random random = new Random(seed);
        StringBuilder text =
                new StringBuilder(log ? LAS : "x,y,depth_m,one_way_time_s\n7,8,500,0.311\n7,8,600,0.362\n");
        for (int i = 0; i < 3; i++) {
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(4), String.valueOf("~.,;: \n-0e#\"9".charAt(random.nextInt(13))));
        }
        try {
            for (WellData well : read(text.toString())) {
                double[] depths = well.samples().stream()
                        .mapToDouble(WellData.Sample::depth)
                        .toArray();
                assertArrayEquals(
                        Arrays.stream(depths)
                                .filter(Double::isFinite)
                                .sorted()
                                .distinct()
                                .toArray(),
                        depths);
            }
        } catch (BadInputException e) {
            assertTrue(String.valueOf(e.getMessage()).contains("well"), e.getMessage());
        }
    }
}
