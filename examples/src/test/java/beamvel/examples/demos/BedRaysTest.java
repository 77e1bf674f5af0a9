package beamvel.examples.demos;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.beam.Beam;
import beamvel.core.ray.Medium;
import beamvel.core.ray.RayPairs;
import java.util.List;
import org.junit.jupiter.api.Test;

class BedRaysTest {
    @Test
    void aUniformMediumGivesTheHyperbolaOfAPlane() {
        double dip = 0.3;
        Beam beam = new BedRays((x, z) -> 2000, 1000, Math.tan(dip)).beam(200, 0.2e-3);
        double distance = (1000 + beam.midpoint() * Math.tan(dip)) * Math.cos(dip);
        assertEquals(0.2e-3, beam.offsetSlope(), 1e-9);
        assertEquals(Math.hypot(distance, beam.halfOffset() * Math.cos(dip)) / 1000, beam.time(), 1e-9);
        assertEquals(1e-6 * distance * Math.sin(dip) / beam.time(), beam.midpointSlope(), 1e-12);
    }

    @Test
    void theInversionsRaysAgreeThroughTheAnomaly() {
        BedRays bed = AnomalyDemo.BED;
        List<Beam> beams = AnomalyDemo.trace(0.19e-3);
        Grid velocity = Grid.of(new Axis(251, 0, 20), Medium.layers(200, 10), bed.velocity());
        RayPairs rays = new RayPairs(Medium.of(velocity.map(Math::log)), beams, null);
        assertTrue(beams.size() > 50);
        for (int i = 0; i < beams.size(); i++) {
            assertEquals(0, rays.residuals[i], 1);
            assertEquals(bed.depthAt(rays.positions[i]), rays.depths[i], 1);
        }
    }
}
