package beamvel.app.report;

import beamvel.app.job.RunView;
import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Grid;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.moveout.ResidualMoveout;
import beamvel.core.work.Batched;
import beamvel.core.work.Team;
import beamvel.seismic.Section;
import beamvel.seismic.SegyWriter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;

/** The stacks and the residual moveout. The line goes by in batches, so that memory does not grow with its length. */
final class StackChapters {
    static final String FILE = "stack.sgy";

    private static final int MOST_COLUMNS = 480;
    private static final int MOST_ROWS = 800;
    private static final int MEASURED_MIDPOINTS = 28;
    private static final int MEASURED_TRACES = 24;

    /** Events that are out by more than this many periods no longer stack well. */
    private static final double FLAT = 0.25;

    private final Page page;
    private final Flattening gathers;
    private final Line line;
    private final Columns shown;
    private final int rowStride;
    private final Axis shownTimes;

    /** For each midpoint that is shown, its traces with the first and the latest model. */
    private final Map<Integer, double[][]> kept = new ConcurrentHashMap<>();

    private final BitSet wanted = new BitSet();

    StackChapters(Page page, Flattening gathers) {
        this.page = page;
        this.gathers = gathers;
        line = gathers.survey().line();
        shown = Columns.across(line.positions(), MOST_COLUMNS);
        for (int index : shown.sources()) {
            wanted.set(Math.max(0, index));
        }
        Axis time = gathers.after().time;
        rowStride = 1 + (time.count() - 1) / MOST_ROWS;
        shownTimes = new Axis(1 + (time.count() - 1) / rowStride, 0, time.step() * rowStride);
    }

    void writeFile(RunView<?> run) {
        run.write(FILE, section(run, new Batched<>(line.count(), this::stack)));
        page.files.add(FILE);
    }

    /** Leaves the file with the page, in memory. */
    void prepareFile(RunView<?> run) {
        Section section =
                section(run, Team.each(line.count(), this::stack)::get).on(run.ground());
        page.unwritten.put(FILE, out -> SegyWriter.write(section, out));
    }

    private Section section(RunView<?> run, IntFunction<double[]> traces) {
        return Section.under(run.survey(), "stack with the final velocity model", false, gathers.after().time, traces);
    }

    private double[] stack(int index) {
        Gather gather = gathers.gather(index);
        double[] last = gathers.after().stack(gather, gathers.position(index));
        if (wanted.get(index)) {
            double[] first = gathers.before().stack(gather, gathers.position(index));
            kept.put(index, new double[][] {thinned(first), thinned(last)});
        }
        return last;
    }

    private double[] thinned(double[] trace) {
        return rowStride == 1 ? trace : Numbers.tabulate(shownTimes.count(), i -> trace[i * rowStride]);
    }

    void addStacks() {
        int[] missing =
                wanted.stream().filter(index -> !kept.containsKey(index)).toArray();
        Team.each(missing.length, i -> stack(missing[i]).length);
        Grid first = shown.grid(shownTimes, index -> Objects.requireNonNull(kept.get(index))[0]);
        Grid last = shown.grid(shownTimes, index -> Objects.requireNonNull(kept.get(index))[1]);
        Chapter chapter = page.chapter("Stack")
                .text("Both are on one scale: a better model gives stronger, sharper reflections.");
        if (line.count() < VelocityChapters.LEAST_COLUMNS) {
            double[] times = Figure.values(shownTimes);
            Figure traces = Figure.graph("Stacked trace", "Time (s)", "Amplitude")
                    .line("start", times, first.column(0), Ink.ORANGE)
                    .line("final", times, last.column(0), Ink.BLACK);
            chapter.row(traces);
            page.picture("stack.png", traces);
            return;
        }
        Raster scale = Raster.traces(last);
        Figure after = Figure.section("Stack with the final model", "Time (s)", scale);
        Figure before = Figure.section("Stack with the starting model", "Time (s)", scale.showing(first));
        chapter.choice(List.of("Final model", "Starting model"), List.of(List.of(after), List.of(before)));
        page.picture("stack.png", after);
    }

    /** Also says in the verdict how flat the gathers are. */
    void addResiduals() {
        Chapter verdict = page.chapter(Standing.TITLE);
        int[] midpoints = line.spread(MEASURED_MIDPOINTS);
        double frequency = gathers.conditioning().frequency();
        List<List<ResidualMoveout>> measured = Team.each(midpoints.length, i -> {
            Gather gather = gathers.joined(midpoints[i], MEASURED_TRACES);
            double position = gathers.position(midpoints[i]);
            return List.of(
                    ResidualMoveout.of(gathers.before().correct(gather, position), frequency),
                    ResidualMoveout.of(gathers.after().correct(gather, position), frequency));
        });
        double[][] along = new double[2][midpoints.length];
        double[] overall = new double[2];
        for (int model = 0; model < 2; model++) {
            List<ResidualMoveout> all = new ArrayList<>();
            for (int i = 0; i < midpoints.length; i++) {
                all.add(measured.get(i).get(model));
                along[model][i] = 1e3 * all.get(i).typical();
            }
            overall[model] = 1e3 * ResidualMoveout.together(all).typical();
        }
        if (Double.isNaN(overall[0] + overall[1])) {
            verdict.text("Residual moveout could not be measured: single gathers show no coherent events.");
            return;
        }
        double limit = 1e3 * FLAT / frequency;
        verdict.add(new Chapter.Paragraph(
                overall[1] < limit ? "" : "warning",
                Text.format(
                        "%s: residual moveout is %.1f ms, and was %.1f ms at the start. Under %.1f ms, a quarter of a period, counts as flat.%s",
                        overall[1] < limit ? "The gathers are flat" : "The gathers are not flat",
                        overall[1],
                        overall[0],
                        limit,
                        overall[1] < limit
                                ? ""
                                : " Look at them below: the model is wrong wherever primaries curve.")));
        if (midpoints.length < VelocityChapters.LEAST_COLUMNS) {
            return;
        }
        double[] positions = Numbers.tabulate(midpoints.length, i -> gathers.position(midpoints[i]));
        double largest = Math.max(
                limit, Math.max(Range.of(along[0]).high(), Range.of(along[1]).high()));
        Figure figure = Figure.alongLine("Residual moveout", "Shift at far offset (ms)")
                .yRange(0, 1.08 * largest)
                .line("start", positions, along[0], Ink.ORANGE)
                .line("final", positions, along[1], Ink.BLUE)
                .dashed(
                        "a quarter of a period",
                        new double[] {positions[0], positions[positions.length - 1]},
                        new double[] {limit, limit},
                        Ink.GREY);
        page.chapter("Residual moveout")
                .text("How far the typical reflection is from flat after moveout, at the farthest offset that is not"
                        + " muted. It is measured on the traces, and needs no truth.")
                .row(figure);
        page.picture("moveout.png", figure);
    }
}
