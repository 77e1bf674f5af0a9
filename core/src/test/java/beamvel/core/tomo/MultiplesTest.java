package beamvel.core.tomo;

import static org.junit.jupiter.api.Assertions.assertEquals;

import beamvel.core.beam.Beam;
import beamvel.core.ray.Rays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MultiplesTest {
    private static Beam event(double time, double velocity) {
        return Rays.fromPlane(velocity, 0, 300, velocity * time / 2, 0);
    }

    @Test
    void aSumOfTwoEventsIsSuspectAndASlowPrimaryIsNot() {
        Multiples multiples = new Multiples(List.of(event(0.5, 1500), event(0.8, 1900)), 25);
        assertEquals(1, multiples.suspicion(event(1.0, 1500)));
        assertEquals(1, multiples.suspicion(event(1.3, Math.sqrt((0.5 * 1500 * 1500 + 0.8 * 1900 * 1900) / 1.3))));
        assertEquals(0, multiples.suspicion(event(1.0, 1850)));
        assertEquals(0, multiples.suspicion(event(1.15, 1750)));
    }

    @Test
    void thinningKeepsTheTotalWeight() {
        Random random = new Random(1);
        List<WeightedBeam> beams = Rays.scattered(2000, 500, 1).stream()
                .map(beam -> new WeightedBeam(beam, 0.02 + random.nextDouble(), 1))
                .toList();
        List<WeightedBeam> kept = BeamSelection.thin(beams, 100);
        assertEquals(95, kept.size(), 6);
        assertEquals(
                beams.stream().mapToDouble(WeightedBeam::weight).sum(),
                kept.stream().mapToDouble(WeightedBeam::weight).sum(),
                3);
    }
}
