package beamvel.app.dso;

import beamvel.app.job.RunView;
import beamvel.app.report.Chapter;
import beamvel.app.report.Figure;
import beamvel.app.report.Page;
import beamvel.app.report.Raster;
import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.dso.DataFit;
import beamvel.core.dso.DifferentialSemblance;
import beamvel.core.dso.DsoState;
import beamvel.core.dso.ImageGather;
import beamvel.core.dso.Reflectivities;
import beamvel.core.dso.Shot;
import beamvel.core.dso.ShotLayout;
import beamvel.core.dso.ShotTraces;
import java.util.List;
import java.util.stream.IntStream;

/** The report's chapters on the images and on the fit to the data. */
final class DsoChapters {
    private static final String DEPTH = "Depth (m)";

    private DsoChapters() {}

    static void add(RunView<DifferentialSemblance> run, Page page) {
        DsoState state = run.state(run.lastIteration(), DsoState.class);
        Reflectivities.of(run.method(), state).ifPresent(images -> addImages(run, state, images, page));
        if (state.fits().size() > 1) {
            addFit(run, state, page);
        }
    }

    private static void addImages(
            RunView<DifferentialSemblance> run, DsoState state, Reflectivities images, Page page) {
        List<ImageGather> after = images.gathers();
        double[] positions = run.survey().line().positions();
        List<List<Figure>> rows = IntStream.range(0, state.before().size())
                .mapToObj(n -> List.of(gather("Before", state.before().get(n)), gather("After", after.get(n))))
                .toList();
        Chapter chapter = page.chapter("Image gathers")
                .text(
                        "Each shot has a reflectivity of its own. At one position they agree, and the events are flat, when the velocity is right.");
        if (!rows.isEmpty()) {
            chapter.choice(
                    after.stream()
                            .map(gather -> Text.format("%.0f m", gather.position()))
                            .toList(),
                    rows);
        }
        int shot = DataFit.shownShot(run.method());
        chapter.row(Figure.section(
                        "Stack of all shots",
                        DEPTH,
                        Raster.traces(Raster.columns(positions, images.depth(), i -> images.stack(positions[i])))))
                .row(Figure.section(
                        Text.format(
                                "Reflectivity of the shot at %.0f m",
                                run.method().shots().get(shot).source()),
                        DEPTH,
                        Raster.traces(
                                Raster.columns(positions, images.depth(), i -> images.trace(shot, positions[i])))));
    }

    private static Figure gather(String title, ImageGather gather) {
        return Figure.panel(title, "Shot position (m)", DEPTH)
                .over(Raster.traces(grid(gather.sources(), gather.depth(), (j, k) -> gather.traces()[j][k])));
    }

    private static void addFit(RunView<DifferentialSemblance> run, DsoState state, Page page) {
        DifferentialSemblance method = run.method();
        int index = DataFit.shownShot(method);
        ShotLayout shot = method.shots().get(index);
        float[][] observed = new Shot(method, index, run.store().panel(index, ShotTraces.class))
                .observed(state.stage().sampling());
        DataFit fit = state.fits().get(1);
        Axis time = method.time();
        Grid recorded = grid(shot.receivers(), time, (j, k) -> observed[j][k]);
        Grid predicted = grid(shot.receivers(), time, (j, k) -> fit.predicted()[j * time.count() + k]);
        Figure[] figures = fitFigures(recorded, predicted);
        page.chapter("Fit to the data")
                .text(Text.format(
                        "The shot at %.0f m, muted and filtered, on one scale. Over all shots the residual is %.1f %% of the data. It should hold noise and multiples, and no primaries.",
                        shot.source(), 100 * fit.residual()))
                .row(figures);
        page.picture("fit.png", figures);
    }

    /** Both and their difference, on one scale. */
    static Figure[] fitFigures(Grid recorded, Grid predicted) {
        Raster scale = Raster.traces(recorded);
        return new Figure[] {
            traces("Observed", scale),
            traces("Predicted", scale.showing(predicted)),
            traces("Residual", scale.showing(recorded.with(Numbers.plus(recorded.values(), -1, predicted.values()))))
        };
    }

    private static Figure traces(String title, Raster raster) {
        return Figure.panel(title, "Receiver position (m)", "Time (s)").over(raster);
    }

    private interface Samples {
        double at(int trace, int sample);
    }

    private static Grid grid(double[] positions, Axis down, Samples samples) {
        return Raster.columns(positions, down, j -> Numbers.tabulate(down.count(), k -> samples.at(j, k)));
    }
}
