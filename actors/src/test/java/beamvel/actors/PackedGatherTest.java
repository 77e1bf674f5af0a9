package beamvel.actors;

import static org.junit.jupiter.api.Assertions.assertEquals;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Station;
import beamvel.messages.RecordCodec;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class PackedGatherTest {
    @Property(tries = 20, seed = "3")
    void aGatherArrivesAsItWasSent(@ForAll @IntRange(max = 9) int fold, @ForAll long seed) {
        Random random = new Random(seed);
        float[][] traces = new float[fold][7];
        for (float[] trace : traces) {
            for (int i = 0; i < trace.length; i++) {
                trace[i] = random.nextFloat();
            }
        }
        Supplier<Station[]> stations = () -> IntStream.range(0, fold)
                .mapToObj(j ->
                        new Station(random.nextInt(), random.nextDouble(), random.nextDouble(), random.nextDouble()))
                .toArray(Station[]::new);
        Gather gather = new Gather(
                new Axis(7, 0, 0.004),
                random.doubles(fold).toArray(),
                random.doubles(fold).toArray(),
                traces,
                stations.get(),
                stations.get());
        Gather arrived = RecordCodec.decode(RecordCodec.encode(PackedGather.of(gather)), PackedGather.class)
                .unpacked();
        assertEquals(RecordCodec.encode(gather), RecordCodec.encode(arrived));
    }
}
