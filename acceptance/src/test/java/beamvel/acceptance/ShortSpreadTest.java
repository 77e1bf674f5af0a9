package beamvel.acceptance;

import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.app.beam.BeamJob;
import beamvel.config.Settings;
import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Station;
import beamvel.core.beam.BeamPanel;
import beamvel.core.model.Trend;
import beamvel.core.model.VelocityProfile;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.work.PlainLoop;
import beamvel.seismic.ReadOptions;
import beamvel.seismic.Survey;
import beamvel.storage.RunFolder;
import beamvel.synthetic.Acquisition;
import beamvel.synthetic.SyntheticLine;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A fixed spread with a smooth static under its middle, as on the line where this was first seen. The static delays every
 * reflection alike, so thousands of beams agree on it.
 */
class ShortSpreadTest {
    private static final Axis TIME = new Axis(751, 0, 0.004);
    private static final Trend TRUTH = new Trend(1750, 0.7, 0);
    private static final double LENGTH = 2144;

    @TempDir
    Path scratch;

    private static double delay(double position) {
        return 0.005 * Math.cos(2 * Math.PI * position / (0.75 * LENGTH) + 1);
    }

    private static Gather trace(double source, double receiver) {
        VelocityProfile profile = TRUTH.profile(TIME.last());
        float[] trace = new float[TIME.count()];
        for (int reflector = 0; reflector < 16; reflector++) {
            double apex = 0.45 + 0.15 * reflector + 0.03 * Math.sin(5.0 * reflector);
            double time = Math.hypot(apex, (receiver - source) / profile.rmsAt(apex)) + delay(source) + delay(receiver);
            for (int i = TIME.nearest(time - 0.06); i < TIME.nearest(time + 0.06); i++) {
                trace[i] += (float) Acquisition.ricker(Math.PI * 25 * (TIME.at(i) - time));
            }
        }
        return new Gather(
                TIME,
                new double[] {(source + receiver) / 2},
                new double[] {Math.abs(receiver - source) / 2},
                new float[][] {trace},
                new Station[] {Station.at(source)},
                new Station[] {Station.at(receiver)});
    }

    /** The worst error of RMS velocity in the middle of the line. */
    private static double errorOf(BeamTomography method, List<BeamPanel> panels) {
        var solver = method.tomography();
        VelocityProfile found = method.medium(PlainLoop.over(solver, panels).solve(solver, step -> {}))
                .profileAt(LENGTH / 2);
        return DoubleStream.of(0.7, 1.2, 1.7, 2.2)
                .map(time ->
                        Math.abs(found.rmsAt(time) / TRUTH.profile(TIME.last()).rmsAt(time) - 1))
                .max()
                .orElseThrow();
    }

    @Test
    void aSmoothStaticDoesNotBendTheModel() {
        Map<Integer, List<Gather>> bins = new TreeMap<>();
        for (int source = 0; source <= 32; source += 2) {
            for (int receiver = 0; receiver <= 32; receiver++) {
                bins.computeIfAbsent(source + receiver, bin -> new ArrayList<>())
                        .add(trace(source * LENGTH / 32, receiver * LENGTH / 32));
            }
        }
        Path line = new SyntheticLine(bins.values().stream()
                        .map(bin -> Gather.join(bin).byOffset())
                        .toList())
                .write(new RunFolder(scratch), "line.sgy");
        try (Survey survey = Survey.open(List.of(line), ReadOptions.NONE)) {
            BeamTomography method = BeamJob.BEAM2D.plan(survey, Settings.NONE);
            List<BeamPanel> panels = PlainLoop.stack(method.beams(), survey);
            double held = errorOf(method, panels);
            double free = errorOf(method.with(method.phases(), List.of()), panels);
            assertTrue(held < 0.05 && free > 0.05, held + " with the short spread's prior, " + free + " without");
        }
    }
}
