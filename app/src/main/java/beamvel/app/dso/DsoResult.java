package beamvel.app.dso;

import beamvel.app.job.Findings;
import beamvel.app.job.RunView;
import beamvel.app.output.VelocityFiles;
import beamvel.core.Axis;
import beamvel.core.Text;
import beamvel.core.dso.DifferentialSemblance;
import beamvel.core.dso.DsoState;
import beamvel.core.dso.Reflectivities;
import beamvel.core.model.VelocityModel;
import beamvel.seismic.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** What the latest checkpoint of a run holds, in the users' terms. */
final class DsoResult {

    private final RunView<DifferentialSemblance> run;
    private final DifferentialSemblance method;
    private final DsoState state;
    private final Axis depth;
    private final double[] positions;

    DsoResult(RunView<DifferentialSemblance> run) {
        this.run = run;
        method = run.method();
        state = run.state(run.lastIteration(), DsoState.class);
        depth = Reflectivities.depthAxis(method, state.logVelocity(method));
        positions = run.survey().line().positions();
    }

    Axis depth() {
        return depth;
    }

    VelocityModel model(int iteration) {
        return method.model(run.state(iteration, DsoState.class).logVelocity(method), positions, depth);
    }

    Optional<IntFunction<double[]>> coverage() {
        return Reflectivities.of(method, state).map(images -> i -> images.coverage(positions[i]));
    }

    Findings findings() {
        double[] middle = model(run.lastIteration()).column(positions.length / 2);
        List<String> lines = new ArrayList<>();

        lines.add(Text.format(
                "%s velocity from the waveforms of %d shots: %.0f m/s at the surface to %.0f m/s at %.0f m, after %d iterations.",
                method.layered() ? "Layered" : "Interval",
                method.shots().size(),
                middle[0],
                middle[middle.length - 1],
                depth.last(),
                run.lastIteration()));
        if (state.fits().size() > 1) {
            double residual = state.fits().get(1).residual();
            lines.add(Text.format(
                    "The data residual is %.1f %% (RMS, up to %.0f Hz); in the starting model it was %.1f %%.",
                    100 * residual,
                    state.stage().sampling().frequency(),
                    100 * state.fits().get(0).residual()));
        }
        return new Findings(lines, List.of());
    }

    /** Writes each shot's reflectivity, their stack and the coverage, once there are any, and returns the files' names. */
    List<String> writeImages() {
        return Reflectivities.of(method, state).map(this::write).orElse(List.of());
    }

    private List<String> write(Reflectivities images) {
        run.write(
                "reflectivity-stack.sgy",
                Section.under(run.survey(), "stacked reflectivity", true, depth, i -> images.stack(positions[i])));
        record Trace(int shot, int midpoint) {}
        List<Trace> traces = IntStream.range(0, method.shots().size())
                .boxed()
                .flatMap(shot -> IntStream.range(0, positions.length)
                        .filter(i -> images.images(shot, positions[i]))
                        .mapToObj(i -> new Trace(shot, i)))
                .toList();
        int[] cdps = run.survey().line().cdps();
        run.write(
                "reflectivity.sgy",
                new Section(
                        "reflectivity by shot; the offset field numbers the shots",
                        true,
                        depth,
                        run.survey().frame(),
                        traces.stream()
                                .mapToInt(trace -> cdps[trace.midpoint()])
                                .toArray(),
                        traces.stream()
                                .mapToDouble(trace -> positions[trace.midpoint()])
                                .toArray(),
                        traces.stream().mapToInt(trace -> trace.shot() + 1).toArray(),
                        n -> images.trace(
                                traces.get(n).shot(), positions[traces.get(n).midpoint()])));
        return List.of(
                VelocityFiles.writeCoverage(run, depth, i -> images.coverage(positions[i])),
                "reflectivity.sgy",
                "reflectivity-stack.sgy");
    }
}
