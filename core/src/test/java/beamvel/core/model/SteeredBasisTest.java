package beamvel.core.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.core.Axis;
import beamvel.core.Checks;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.ray.Medium;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SteeredBasisTest {
    private static final Axis ALONG = new Axis(60, 0, 50);
    private static final Axis DOWN = Medium.layers(70, 20);

    @Property(tries = 20, seed = "4")
    void projectionIsTheTranspose(@ForAll int seed) {
        int size = ALONG.count() * DOWN.count();
        Grid slopes = new Grid(ALONG, DOWN, Checks.random(size, 0.5, seed));
        Basis basis = new SteeredBasis(slopes, slopes.map(value -> Math.min(1, Math.abs(3 * value))), 900, 45, 1);
        double[] coefficients = Checks.random(size, 1, seed + 1L);
        double[] other = Checks.random(size, 1, seed + 2L);
        double[] field = new double[size];
        basis.addTo(field, coefficients);
        assertEquals(Numbers.dot(field, other), Numbers.dot(coefficients, basis.project(other)), 1e-9);
    }

    @Test
    void theCovarianceFollowsTheBedAndEndsAtAFault() {
        Basis basis = new SteeredBasis(
                Grid.of(ALONG, DOWN, (x, z) -> 0.4), Grid.of(ALONG, DOWN, (x, z) -> x == 2000 ? 0 : 1), 3000, 30, 1);
        Grid spike = Grid.zeros(ALONG, DOWN);
        spike.deposit(1500, 710, 1);
        Grid covariance = Grid.zeros(ALONG, DOWN);
        basis.addTo(covariance.values(), basis.project(spike.values()));
        double variance = covariance.sample(1500, 710);
        assertTrue(covariance.sample(900, 470) > 0.7 * variance);
        assertEquals(0, covariance.sample(900, 710), 0.01 * variance);
        assertEquals(0, covariance.sample(2100, 950), 0.01 * variance);
    }
}
