package beamvel.core.toy;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.inverse.DataTerm;
import beamvel.core.inverse.LocalTerm;
import beamvel.core.inverse.Loss;
import beamvel.core.model.Basis;
import beamvel.core.model.Block;
import beamvel.core.model.DirectBasis;
import beamvel.core.model.EarthState;
import beamvel.core.model.SplineModel;
import beamvel.core.tomo.ProblemPart;
import java.util.List;
import java.util.Map;

/**
 * A toy block and a toy data term. The block is the offset of a gauge in a borehole; the data are what it reads of log
 * velocity, at some depths under one place.
 */
public record Gauge(double position, double[] depths, double[] readings) implements ProblemPart {
    public static final String OFFSET = "gauge-offset";
    private static final double DEVIATION = 0.02;

    @Override
    public List<Block> blocks(Scope scope) {
        Axis one = new Axis(1, 0, 1);
        return List.of(new Block(
                OFFSET,
                new SplineModel(
                        Grid.zeros(one, one), Map.of("value", new DirectBasis(new double[] {1}, Basis.GAUSSIAN)))));
    }

    @Override
    public List<DataTerm> terms(Scope scope) {
        return List.of(new LocalTerm(Loss.student(4)) {
            @Override
            public Residuals at(EarthState earth) {
                return new Readings(Gauge.this, earth);
            }
        });
    }

    private record Readings(Gauge gauge, EarthState earth) implements LocalTerm.Residuals {
        @Override
        public double[] values() {
            return Numbers.plus(apply(earth), -1 / DEVIATION, gauge.readings);
        }

        @Override
        public double[] apply(EarthState change) {
            return Numbers.tabulate(
                    gauge.depths.length,
                    i -> (change.logVelocity().sample(gauge.position, gauge.depths[i])
                                    + change.field(OFFSET).values()[0])
                            / DEVIATION);
        }

        @Override
        public void addTranspose(double[] data, EarthState back) {
            for (int i = 0; i < data.length; i++) {
                back.logVelocity().deposit(gauge.position, gauge.depths[i], data[i] / DEVIATION);
                back.field(OFFSET).values()[0] += data[i] / DEVIATION;
            }
        }
    }
}
