package beamvel.acceptance.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import beamvel.app.prior.PriorChecks;
import beamvel.app.prior.VelocityTable;
import beamvel.core.Axis;
import beamvel.core.BadInputException;
import beamvel.core.Grid;
import beamvel.core.model.Ground;
import beamvel.core.tomo.PriorInformation;
import beamvel.seismic.Survey;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Velocity tables that are short, mislabelled or wrong. */
class PriorFileTest {
    @TempDir
    Path scratch;

    private VelocityTable read(String text) throws IOException {
        try (Survey survey = Reader.open(FlatBeds.line().write(scratch.resolve("line.sgy")))) {
            return VelocityTable.read(Files.writeString(scratch.resolve("prior"), text), survey);
        }
    }

    @Test
    void theTrendGoesOnPastTheLastPick() throws IOException {
        // In v = 1800 + 0.9 z, V² t = 1800² (exp(0.9 t) − 1) / 0.9.
        VelocityTable table = read("tnmo=0,0.1,0.2,0.3,0.4,0.5\nvnmo=1800"
                + IntStream.rangeClosed(1, 5)
                        .mapToObj(k -> "," + 1800 * Math.sqrt(Math.expm1(0.09 * k) / (0.09 * k)))
                        .collect(Collectors.joining()));
        assertEquals(505, table.end(), 10);
        assertEquals(
                1800 + 0.9 * 900, table.model().column(0)[table.model().depth().nearest(900)], 50);
    }

    @Test
    void timesAreNotTakenInTheWrongUnitOrForDepths() {
        for (String text : List.of("time_s,vrms_m_s\n0,1800\n400,1900\n", "vnmo=1800,1900 tnmo=0,400")) {
            Reader.assertMentions(
                    assertThrows(BadInputException.class, () -> read(text)).getMessage(), "milliseconds");
        }
        Reader.assertMentions(
                assertThrows(BadInputException.class, () -> read("0 1800\n0.4 1900\n2 2500\n"))
                        .getMessage(),
                "time_s,vrms_m_s");
    }

    @Test
    void bareFloatsAreNamed() throws IOException {
        ByteBuffer floats = ByteBuffer.allocate(8000).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.range(0, 2000).forEach(i -> floats.putFloat(1.5f + i % 100 / 50f));
        Path file = Files.write(scratch.resolve("model.bin"), floats.array());
        Reader.assertMentions(
                assertThrows(BadInputException.class, () -> VelocityTable.isText(file))
                        .getMessage(),
                "raw binary",
                "SEG-Y");
    }

    @Test
    void aPriorIsHeldAgainstTheData() {
        try (Survey survey = Reader.open(FlatBeds.line().write(scratch.resolve("line.sgy")))) {
            for (double velocity : new double[] {1400, 1900, 2150, 2900}) {
                Grid prior = Grid.of(new Axis(1, 0, 1), new Axis(100, 0, 10), (x, z) -> Math.log(velocity));
                assertEquals(
                        Math.abs(velocity - FlatBeds.VELOCITY) > 500,
                        PriorChecks.contradiction(
                                        new PriorInformation(null, null, false, prior, 0.05, 0, 0),
                                        Ground.level(0),
                                        survey)
                                .isPresent(),
                        "at " + velocity);
            }
        }
    }
}
