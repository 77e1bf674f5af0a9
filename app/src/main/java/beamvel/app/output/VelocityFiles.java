package beamvel.app.output;

import beamvel.app.job.JobKind;
import beamvel.app.job.RunView;
import beamvel.config.InputKeys;
import beamvel.config.OutputKeys;
import beamvel.core.Axis;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.model.VelocityModel;
import beamvel.core.model.VelocityProfile;
import beamvel.core.work.Stage;
import beamvel.core.work.Team;
import beamvel.seismic.MapScale;
import beamvel.seismic.RsfWriter;
import beamvel.seismic.Section;
import beamvel.seismic.SegyWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** Writes a velocity model in every form that other programs read. */
public final class VelocityFiles {
    private static final String TITLE = "interval velocity in ";
    private static final String BINARY = "velocity.bin";
    /** The largest round step that SEG-Y's signed thousandths can hold. */
    private static final double COARSEST_FEET = 25;

    private VelocityFiles() {}

    /** Writes how strongly the data constrain each cell, and returns the file's name. */
    public static String writeCoverage(RunView<?> run, Axis depth, IntFunction<double[]> columns) {
        run.write("coverage.sgy", Section.under(run.survey(), "coverage, from 0 (no data) to 1", true, depth, columns));
        return "coverage.sgy";
    }

    /** Writes the model of an iteration, and returns the names of the files. */
    public static <M extends Record & Stage<?>> List<String> write(JobKind<M> kind, RunView<M> run, int iteration) {
        VelocityModel model = kind.model(run, iteration).orElseThrow();
        List<Supplier<List<String>>> writers = new ArrayList<>();
        writers.add(() -> writeInMetres("velocity.sgy", model, run));
        writers.add(() -> writeRsf(model, run));
        writers.add(() -> writeRms(kind.moveoutModel(run, iteration).orElseThrow(), kind.traceDelay(run), run));
        boolean feet = run.settings().get(OutputKeys.FEET);
        if (feet) {
            writers.add(() -> writeInFeet("velocity-ft.sgy", model, run));
        }
        if (run.settings().get(OutputKeys.TIME)) {
            writers.add(() ->
                    writeInTime("velocity-time.sgy", "m/s", 1, run.ground().flatten(model), run));
            if (feet) {
                writers.add(() -> writeInTime(
                        "velocity-time-ft.sgy",
                        "ft/s",
                        MapScale.FOOT,
                        run.ground().flatten(model),
                        run));
            }
        }
        return Team.all(writers).stream().flatMap(List::stream).toList();
    }

    private static List<String> writeInMetres(String name, VelocityModel model, RunView<?> run) {
        run.write(name, Section.under(run.survey(), title("m/s", run), true, model.depth(), model::column));
        return List.of(name);
    }

    private static List<String> writeRms(VelocityModel model, double delay, RunView<?> run) {
        Axis times = RmsFiles.times(run.survey().line());
        return RmsFiles.write(run, i -> {
            VelocityProfile profile = model.profile(i);
            return Numbers.tabulate(times.count(), k -> {
                // An event that is late by d keeps its curvature 1 / (t v²) if v² falls by (t − d) / t.
                double time = times.at(k);
                double early = Math.max(time - delay, time / 2);
                return delay == 0 || time == 0 ? profile.rmsAt(time) : profile.rmsAt(early) * Math.sqrt(early / time);
            });
        });
    }

    private static String title(String unit, RunView<?> run) {
        return TITLE
                + unit
                + run.settings()
                        .find(InputKeys.DATUM)
                        .map(datum -> ", below a datum at elevation " + Text.number(datum) + " m")
                        .orElse("");
    }

    /** RSF has no trace headers, so gaps in the line are filled. */
    private static List<String> writeRsf(VelocityModel model, RunView<?> run) {
        Line line = run.survey().line();
        Axis along =
                new Axis(1 + (int) Math.round(line.length() / line.spacing()), line.positions()[0], line.spacing());
        run.folder()
                .write(BINARY, out -> RsfWriter.writeBinary(along.count(), Section.columnsAt(model, along::at), out));
        run.folder().writeText("velocity.rsf", RsfWriter.header(title("m/s", run), along, model.depth(), BINARY));
        return List.of("velocity.rsf", BINARY);
    }

    private static List<String> writeInFeet(String name, VelocityModel model, RunView<?> run) {
        Axis metres = model.depth();
        Axis feet = Axis.covering(
                0,
                metres.last() / MapScale.FOOT,
                Math.min(COARSEST_FEET, Numbers.roundDown(metres.step() / MapScale.FOOT)));
        Section section = Section.under(run.survey(), title("ft/s", run), true, feet, i -> {
            double[] column = model.column(i);
            return Numbers.tabulate(
                    feet.count(),
                    k -> Numbers.interpolate(column, metres.indexOf(feet.at(k) * MapScale.FOOT)) / MapScale.FOOT);
        });
        run.folder().write(name, out -> SegyWriter.writeInFeet(section.on(run.ground()), out));
        return List.of(name);
    }

    private static List<String> writeInTime(
            String name, String unit, double metres, VelocityModel model, RunView<?> run) {
        Axis time = run.survey().line().time();
        run.write(name, Section.under(run.survey(), title(unit, run), false, time, i -> {
            double[] column = model.column(i);
            VelocityProfile profile = model.profile(i);
            return Numbers.tabulate(
                    time.count(),
                    k -> Numbers.interpolate(column, model.depth().indexOf(profile.depthAt(time.at(k)))) / metres);
        }));
        return List.of(name);
    }
}
