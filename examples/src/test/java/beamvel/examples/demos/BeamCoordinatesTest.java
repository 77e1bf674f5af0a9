package beamvel.examples.demos;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class BeamCoordinatesTest {
    @Property(tries = 50, seed = "10")
    void reflectionsOfTheReferenceEarthLieAtZero(
            @ForAll @DoubleRange(min = -0.5, max = 0.5) double dip,
            @ForAll @DoubleRange(min = 20, max = 900) double halfOffset) {
        double time = 2 * Math.hypot(1200, halfOffset * Math.cos(dip)) / 2500;
        double factor = 4 / (2500.0 * 2500 * time);
        double offsetSlope = factor * halfOffset * Math.pow(Math.cos(dip), 2);
        assertEquals(
                0,
                new BeamCoordinates(2500, factor * 1200 * Math.sin(dip))
                        .transformedOffset(halfOffset, time - offsetSlope * halfOffset, offsetSlope),
                1e-6);
    }
}
