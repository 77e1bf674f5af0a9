package beamvel.core.beam;

import static org.junit.jupiter.api.Assertions.assertEquals;

import beamvel.core.ray.Rays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class BeamCoordinatesTest {
    @Property(tries = 50, seed = "10")
    void reflectionsOfTheReferenceEarthLieAtZero(
            @ForAll @DoubleRange(min = -0.5, max = 0.5) double dip,
            @ForAll @DoubleRange(min = 20, max = 900) double halfOffset) {
        Beam beam = Rays.fromPlane(2500, 0, halfOffset, 1200, dip);
        assertEquals(
                0,
                new BeamCoordinates(2500, beam.midpointSlope())
                        .transformedOffset(halfOffset, beam.tau(), beam.offsetSlope()),
                1e-6);
    }
}
