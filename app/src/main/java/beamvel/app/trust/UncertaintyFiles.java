package beamvel.app.trust;

import beamvel.app.job.RunView;
import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.trust.ErrorBars;
import beamvel.seismic.Section;
import java.util.List;

/** Writes the error bars on the grid of {@code velocity.sgy}. */
public final class UncertaintyFiles {
    public static final String VELOCITY = "uncertainty.sgy";
    public static final String DEPTH = "depth-uncertainty.sgy";

    private UncertaintyFiles() {}

    /** Returns the names of the files. */
    public static List<String> write(RunView<?> run, ErrorBars bars, Axis depth) {
        write(run, VELOCITY, "standard deviation of velocity in per cent", bars.velocity(), depth);
        write(run, DEPTH, "standard deviation of a reflector's depth in m", bars.depth(), depth);
        return List.of(VELOCITY, DEPTH);
    }

    private static void write(RunView<?> run, String name, String title, Grid sigma, Axis depth) {
        double[] positions = run.survey().line().positions();
        run.write(name, Section.under(run.survey(), title, true, depth, i -> column(sigma, positions[i], depth)));
    }

    /** A grid sampled under one position. */
    public static double[] column(Grid grid, double position, Axis depth) {
        return Numbers.tabulate(depth.count(), k -> grid.sample(position, depth.at(k)));
    }
}
