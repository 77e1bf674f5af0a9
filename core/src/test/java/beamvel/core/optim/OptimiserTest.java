package beamvel.core.optim;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.core.Checks;
import beamvel.core.Numbers;
import beamvel.core.work.Plan;
import beamvel.core.work.StepSearch;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

class OptimiserTest {
    private static final Objective ROSENBROCK = p -> {
        double valley = p[1] - p[0] * p[0];
        return Plan.done(new Evaluation(p, 100 * valley * valley + Numbers.square(1 - p[0]), new double[] {
            -400 * valley * p[0] - 2 * (1 - p[0]), 200 * valley
        }));
    };

    @Test
    void conjugateGradientsReachTheBottomOfRosenbrocksValley() {
        PolakRibiere.State state =
                PolakRibiere.start(ROSENBROCK.evaluate(new double[] {-1.2, 1}).now(), 0.1);
        for (int i = 0; i < 200 && !state.stalled(); i++) {
            PolakRibiere.State next = PolakRibiere.iterate(state, ROSENBROCK, new QuadraticFitSearch())
                    .now();
            assertTrue(next.at().value() <= state.at().value());
            state = next;
        }
        assertArrayEquals(new double[] {1, 1}, state.at().point(), 1e-4);
    }

    @Test
    void theLineSearchStepsBackFromValuesThatAreNotFinite() {
        StepSearch.Trial best = new QuadraticFitSearch()
                .search(step -> Plan.done(step > 2 ? Double.NaN : Numbers.square(step - 1)), 1, -2, 500)
                .now();
        assertEquals(1, best.step(), 0.3);
    }

    @Property(tries = 20, seed = "6")
    void lsqrAgreesWithADirectSolve(@ForAll int seed) {
        DMatrixRMaj matrix = DMatrixRMaj.wrap(30, 10, Checks.random(300, 1, seed));
        double[] right = Checks.random(30, 1, seed + 1L);
        LinearOperator operator = new LinearOperator() {
            @Override
            public double[] apply(double[] model) {
                return CommonOps_DDRM.mult(matrix, new DMatrixRMaj(model), null).data;
            }

            @Override
            public double[] transpose(double[] data) {
                return CommonOps_DDRM.multTransA(matrix, new DMatrixRMaj(data), null).data;
            }
        };
        DMatrixRMaj expected = new DMatrixRMaj(10, 1);
        assertTrue(CommonOps_DDRM.solve(matrix, new DMatrixRMaj(right), expected));
        assertArrayEquals(
                expected.data,
                Lsqr.solve(
                                (model, data) -> {
                                    double[] sum = Numbers.plus(operator.apply(model), 1, data);
                                    return Plan.done(new Lsqr.Products(sum, operator.transpose(sum)));
                                },
                                new Lsqr.Products(right, operator.transpose(right)),
                                30,
                                0)
                        .now(),
                1e-9);
    }
}
