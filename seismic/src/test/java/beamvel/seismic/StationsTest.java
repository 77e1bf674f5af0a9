package beamvel.seismic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Station;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StationsTest {
    private static final Axis TIME = new Axis(32, 0, 0.004);
    private static final int SHOTS = 5;
    private static final int CHANNELS = 8;

    @TempDir
    Path scratch;

    /** A rolling spread over ground that rises by 1 m in 25, with charges 6 m deep. */
    private Path rollingSpread() throws IOException {
        ByteBuffer file = ByteBuffer.allocate(SHOTS * CHANNELS * (240 + 4 * TIME.count()));
        Random random = new Random(1);
        for (int shot = 0; shot < SHOTS; shot++) {
            for (int channel = 1; channel <= CHANNELS; channel++) {
                int at = file.position();
                int source = 25 * shot;
                int receiver = source + 25 * channel;
                file.putInt(at + 8, shot + 1).putInt(at + 12, channel).putInt(at + 36, receiver - source);
                file.putInt(at + 40, 100 + receiver / 25)
                        .putInt(at + 44, 100 + shot)
                        .putInt(at + 48, 6);
                file.putInt(at + 72, source).putInt(at + 80, receiver);
                file.putShort(at + 114, (short) TIME.count())
                        .putShort(at + 116, (short) 4000)
                        .position(at + 240);
                for (int i = 0; i < TIME.count(); i++) {
                    file.putFloat((float) random.nextGaussian());
                }
            }
        }
        return Files.write(scratch.resolve("line.su"), file.array());
    }

    @Test
    void everyTraceKeepsItsSourceAndReceiver() throws IOException {
        try (Survey survey = Survey.open(List.of(rollingSpread()), ReadOptions.NONE)) {
            assertEquals(SHOTS, survey.sources().size());
            assertEquals(SHOTS + CHANNELS - 1, survey.receivers().size());
            for (int index = 0; index < survey.line().count(); index++) {
                Gather gather = survey.read(index);
                for (int j = 0; j < gather.fold(); j++) {
                    Station source = gather.sources()[j];
                    Station receiver = gather.receivers()[j];
                    assertEquals(2 * gather.halfOffsets()[j], receiver.position() - source.position(), 1e-6);
                    assertEquals(new Station(source.index(), source.position(), 100 + source.index(), 6), source);
                    assertEquals(101 + receiver.index(), receiver.elevation(), 1e-9);
                }
            }
            assertEquals(
                    survey.receivers().subList(2, 2 + CHANNELS),
                    List.of(survey.shot(2).receivers()));
            assertEquals(3, survey.header(HeaderField.RECORD, survey.shots()[2][0]));
        }
    }
}
