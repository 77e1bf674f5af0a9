package beamvel.app.dso;

import beamvel.app.job.Findings;
import beamvel.app.job.RunView;
import beamvel.app.output.VelocityFiles;
import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.Warning;
import beamvel.core.dso.DifferentialSemblance;
import beamvel.core.dso.DsoState;
import beamvel.core.dso.Reflectivities;
import beamvel.core.dso.ShotLayout;
import beamvel.core.model.VelocityModel;
import beamvel.seismic.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** What the latest checkpoint of a run holds, in the users' terms. */
final class DsoResult {
    /** Above this, more than half of the data's energy is unexplained. */
    private static final double POOR_FIT = 0.7;

    /** Shots that span less of a spread cross too few rays: lateral change then trades off against the trend. */
    private static final double LEAST_SPAN = 2 / 3.0;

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

    VelocityModel model(int iteration) {
        Grid logVelocity = run.state(iteration, DsoState.class).logVelocity(method);
        return new VelocityModel(
                positions,
                depth,
                i -> Numbers.tabulate(
                        depth.count(), k -> method.velocityOf(logVelocity.sample(positions[i], depth.at(k)))));
    }

    Optional<IntFunction<double[]>> coverage() {
        return Reflectivities.of(method, state).map(images -> i -> images.coverage(positions[i]));
    }

    Findings findings() {
        double[] middle = model(run.lastIteration()).column(positions.length / 2);
        List<String> lines = new ArrayList<>();
        List<Warning> warnings = new ArrayList<>();
        Findings.unconverged(run).ifPresent(warnings::add);
        shortSpan().ifPresent(warnings::add);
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
            if (residual > POOR_FIT) {
                warnings.add(new Warning(
                        Text.format("The modelled primaries leave %.0f %% of the data unexplained.", 100 * residual),
                        "Check the source and its depth, mute the direct wave, and remove multiples and noise."));
            }
        }
        Grid logVelocity = state.logVelocity(method);
        double[] reached = Numbers.tabulate(
                logVelocity.values().length,
                i -> method.velocityOf(logVelocity.get(
                        i / logVelocity.down().count(),
                        Math.min(
                                i % logVelocity.down().count(),
                                logVelocity.down().nearest(0.75 * depth.last())))));
        if (Numbers.quantile(reached, 0) < 1.001 * method.slowest()
                || Numbers.quantile(reached, 1) > 0.999 * method.fastest()) {
            warnings.add(new Warning(
                    Text.format(
                            "The velocity touches its bounds of %.0f and %.0f m/s.",
                            method.slowest(), method.fastest()),
                    "If such velocities are real, lower dso.slowest or raise dso.fastest."));
        }
        return new Findings(lines, warnings);
    }

    private Optional<Warning> shortSpan() {
        List<ShotLayout> shots = method.shots();
        double span = shots.get(shots.size() - 1).source() - shots.get(0).source();
        double needed = LEAST_SPAN * method.spread();
        if (method.layered() || span >= needed) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                Text.format(
                        "The shots span only %.0f m, too little for a 2-D model: it may be worse than its start.",
                        span),
                Text.format("Use shots over %.0f m or more, or set dso.layered=true if the beds are flat.", needed)));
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
