package beamvel.examples.demos;

import static beamvel.examples.demos.BackProjection.SMOOTHING;
import static beamvel.examples.demos.BackProjection.TAU;
import static beamvel.examples.demos.BackProjection.VELOCITY;
import static beamvel.examples.demos.OperatorDemo.DEPTH;
import static beamvel.examples.demos.OperatorDemo.MIDPOINT_SLOPE;
import static beamvel.examples.demos.OperatorDemo.OFFSET_SLOPE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.core.Numbers;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the operator paper says of Gᵀ. */
class BackProjectionTest {
    private static final BackProjection FLAT = BackProjection.of((x, z) -> VELOCITY, 0, OFFSET_SLOPE);
    private static final BackProjection DIPPING = BackProjection.of((x, z) -> VELOCITY, MIDPOINT_SLOPE, OFFSET_SLOPE);
    private static final BackProjection LATERAL = BackProjection.of((x, z) -> VELOCITY + x, 0, OFFSET_SLOPE);

    @Test
    void isAFirstDerivativeAcrossEachRayInEveryBackground() {
        BackProjection vertical = BackProjection.of((x, z) -> VELOCITY + z, MIDPOINT_SLOPE, OFFSET_SLOPE);
        for (BackProjection beam : List.of(FLAT, DIPPING, vertical, LATERAL)) {
            assertTrue(beam.shareNearRays() > 0.99);
            for (double[] ray : List.of(beam.source(), beam.receiver())) {
                double between = beam.beside(ray, DEPTH, SMOOTHING);
                assertTrue(between > 0);
                assertEquals(-between, beam.beside(ray, DEPTH, -SMOOTHING), 0.1 * between);
            }
        }
    }

    @Test
    void isSymmetricOnlyOverAFlatBed() {
        assertEquals(0, FLAT.asymmetry(DEPTH), 1e-4);
        assertTrue(DIPPING.asymmetry(DEPTH) > 0.1);
    }

    @Test
    void aLateralGradientTiltsTheReflector() {
        // A ray turns by the gradient times its travel time.
        assertEquals(Math.toDegrees(TAU / 2), Math.abs(LATERAL.dip()), 0.5);
        assertEquals(0, FLAT.dip(), 1e-9);
    }

    @Test
    void theSumOverSlopesIsASecondDerivative() {
        BackProjection sum = BackProjection.summed(OperatorDemo.OFFSET_SLOPES);
        double centre = sum.response().sample(0, DEPTH);
        assertTrue(centre > 0.95 * Numbers.maxAbs(sum.crossSection(DEPTH)));
        assertEquals(-0.5, sum.beside(sum.source(), DEPTH, 0) / centre, 0.1);
        assertEquals(-0.5, sum.beside(sum.receiver(), DEPTH, 0) / centre, 0.1);
    }

    @Test
    void theZeroWavenumberResponseIsThatOfALayeredEarth() {
        // At fixed τ, h = τ p / 2q² with q² = s² − p², and the bed is τ / 2q deep. Also ξ = h (1 − p² V²) − const.
        double s = 1 / VELOCITY;
        double p = OFFSET_SLOPE / 2;
        double q = Math.sqrt(s * s - p * p);
        double expected = -2 * p * s / (q * q * q) * (1 - p * p / (s * s));
        for (double depth : new double[] {50, DEPTH, 500}) {
            assertEquals(1, FLAT.atWavenumber(0, depth) / expected, 1e-3);
        }
        assertEquals(0, FLAT.atWavenumber(0, 600), 0);
    }

    @Test
    void aBeamIsBlindToTheWavelengthBetweenItsRaysAndNearlyToLongOnes() {
        double wavenumber = 1 / FLAT.separation(DEPTH);
        double strong = FLAT.atWavenumber(wavenumber / 2, DEPTH);
        assertEquals(0, FLAT.atWavenumber(wavenumber, DEPTH) / strong, 0.05);
        assertEquals(0, FLAT.atWavenumber(0, DEPTH) / strong, 0.05);
    }
}
