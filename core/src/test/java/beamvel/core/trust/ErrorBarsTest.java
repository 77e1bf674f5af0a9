package beamvel.core.trust;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.model.Field;
import beamvel.core.model.Ground;
import beamvel.core.tomo.WeightedBeam;
import beamvel.core.tuning.TrustTuning;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ErrorBarsTest {
    private static final Grid CELLS = Grid.zeros(new Axis(3, 0, 100), new Axis(21, 0, 50));

    @Test
    void aSystematicErrorOfVelocityMisplacesAReflectorByTheSameShareOfItsDepthBelowTheGround() {
        Ground ground = new Ground(300, new double[] {0, 200}, new double[] {300, 100});
        ErrorBars bars = ErrorBars.of(CELLS, CELLS.map(value -> 9), ground);
        assertEquals(3, bars.velocity().sample(100, 500), 1e-12);
        assertEquals(30, bars.depth().sample(0, 1000), 1e-9);
        assertEquals(24, bars.depth().sample(200, 1000), 1e-9);
        assertEquals(0, bars.depth().sample(200, 200), 1e-9);
    }

    @Test
    void everySymptomWidensTheErrorBars() {
        Grid judged = CELLS.map(value -> 1);
        double least = ErrorBars.rms(
                ErrorBars.of(new Evidence(List.of(), judged), Ground.level(0)).velocity(), judged);
        assertEquals(TrustTuning.LEAST_SIGMA, least, 1e-12);
        for (Symptom symptom : Symptom.values()) {
            ErrorBars bars =
                    ErrorBars.of(new Evidence(List.of(new Field(symptom.name(), judged)), judged), Ground.level(0));
            assertEquals(Math.hypot(least, symptom.factor), ErrorBars.rms(bars.velocity(), judged), 1e-12);
            assertTrue(symptom.factor > 0, symptom.name());
        }
    }

    @Test
    void theFarOffsetsOfEachReflectionAreKeptWithItsWholeWeight() {
        List<WeightedBeam> beams = new ArrayList<>();
        for (double t0 : new double[] {0.5, 2}) {
            for (int i = 1; i <= 10; i++) {
                double h = 40 * i * t0;
                double time = Math.hypot(t0, h / 1000);
                beams.add(WeightedBeam.picked(0, h, time, 0, h / 1e6 / time, 1, 1));
            }
        }
        List<WeightedBeam> far = Experiment.FAR_OFFSETS.select(beams, 25);
        assertEquals(12, far.size());
        assertTrue(far.stream()
                .allMatch(beam -> beam.beam().halfOffset() > 170 * beam.beam().zeroOffsetTime()));
        assertEquals(20, far.stream().mapToDouble(WeightedBeam::weight).sum(), 1e-9);
    }
}
