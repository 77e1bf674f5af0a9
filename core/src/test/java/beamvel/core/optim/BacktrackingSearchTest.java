package beamvel.core.optim;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.core.Numbers;
import beamvel.core.work.Plan;
import beamvel.core.work.StepSearch;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class BacktrackingSearchTest {
    private static StepSearch.Trial search(DoubleUnaryOperator function, double slope, double firstStep) {
        return new BacktrackingSearch()
                .search(step -> Plan.done(function.applyAsDouble(step)), function.applyAsDouble(0), slope, firstStep)
                .now();
    }

    @Property(tries = 100, seed = "5")
    void itGainsMostOfAParabolasFallFromAnyFirstStep(@ForAll @DoubleRange(min = 0.01, max = 100) double firstStep) {
        assertTrue(search(step -> Numbers.square(step - 1), -2, firstStep).value() <= 0.25 + 1e-12);
    }

    @Test
    void itBacksOutOfARejectedRegion() {
        StepSearch.Trial found = search(step -> step > 0.5 ? Double.NaN : Numbers.square(step - 1), -2, 4);
        assertTrue(found.step() > 0.1 && found.step() <= 0.5);
    }

    @Test
    void itStaysWhenNothingIsLower() {
        assertEquals(0, search(step -> 1 + step, -1, 1).step());
    }
}
