package beamvel.app.output;

import beamvel.app.job.RunView;
import beamvel.core.Axis;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.model.VelocityModel;
import beamvel.core.model.VelocityProfile;
import beamvel.seismic.RsfWriter;
import beamvel.seismic.Section;
import java.util.ArrayList;
import java.util.List;

/** Writes a velocity model in every form that other programs read. */
public final class VelocityFiles {
    private static final String TITLE = "interval velocity in m/s";
    private static final String BINARY = "velocity.bin";

    private VelocityFiles() {}

    /** Returns the names of the files. */
    public static List<String> write(VelocityModel model, RunView<?> run) {
        Line line = run.survey().line();
        run.write("velocity.sgy", Section.under(run.survey(), TITLE, true, model.depth(), model::column));
        // RSF has no trace headers, so gaps in the line are filled.
        Axis along =
                new Axis(1 + (int) Math.round(line.length() / line.spacing()), line.positions()[0], line.spacing());
        run.folder().write(BINARY, out -> RsfWriter.writeBinary(along.count(), i -> model.columnAt(along.at(i)), out));
        run.folder().writeText("velocity.rsf", RsfWriter.header(TITLE, along, model.depth(), BINARY));
        Axis times = RmsFiles.times(line);
        List<String> names = new ArrayList<>(List.of("velocity.sgy", "velocity.rsf"));
        names.addAll(RmsFiles.write(run, i -> {
            VelocityProfile profile = model.profile(i);
            return Numbers.tabulate(times.count(), k -> profile.rmsAt(times.at(k)));
        }));
        return names;
    }
}
