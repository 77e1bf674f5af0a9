package beamvel.app.dso;

import beamvel.app.job.RunView;
import beamvel.app.migrate.ImageFigures;
import beamvel.app.migrate.StoredImage;
import beamvel.app.report.Chapter;
import beamvel.app.report.Figure;
import beamvel.app.report.Page;
import beamvel.app.report.Raster;
import beamvel.app.trust.UncertaintyFigures;
import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Station;
import beamvel.core.Text;
import beamvel.core.finish.Finish;
import beamvel.core.finish.FinishRound;
import beamvel.core.finish.FinishState;
import beamvel.core.finish.StartTrust;
import beamvel.core.trust.ErrorBars;
import beamvel.core.waveform.BandShot;
import beamvel.core.waveform.PatchFit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The report's chapters on a finish: its image, its error bars, its rounds and its fit. */
record FinishChapters(RunView<Finish> run, FinishResult result, Page page) {
    private static final String DEPTH = "Depth (m)";

    void add() {
        StoredImage.of(run).ifPresent(image -> ImageFigures.add(image, page));
        StartTrust trust = result.trust();
        ErrorBars bars = trust.bars();
        Grid judged = trust.judged();
        if (bars != null && judged != null) {
            new UncertaintyFigures(result.model, bars, ErrorBars.reach(judged)).addTo(page);
        }
        Figure reflectivity = Figure.section("Reflectivity", DEPTH, Raster.traces(under(result.reflectivity())));
        Optional<Figure[]> fit = Optional.empty();
        if (!result.state.outcomes().isEmpty()) {
            addRounds(reflectivity);
            fit = fit();
        }
        fit.ifPresent(figures -> page.chapter("Fit to the data")
                .text(
                        "A shot that was held out, in the last band that was tried, with each trace scaled to one. The residual should hold only noise.")
                .row(figures));
        page.picture("fit.png", fit.orElseGet(() -> new Figure[] {reflectivity}));
    }

    private Grid under(Grid grid) {
        return Raster.columns(result.model.positions(), result.model.depth(), result.columnsOf(grid));
    }

    private void addRounds(Figure reflectivity) {
        List<FinishState.Outcome> outcomes = result.state.outcomes();
        Chapter chapter = page.chapter("Rounds")
                .text(
                        "One shot in six is held out. These are the shares of their signal that the model leaves unexplained.")
                .table(
                        List.of("Round", "Before", "After", "Update"),
                        IntStream.range(0, outcomes.size())
                                .mapToObj(i -> List.of(
                                        result.method.rounds().get(i).name(),
                                        Text.format(
                                                "%.1f %%", 100 * outcomes.get(i).before()),
                                        Text.format(
                                                "%.1f %%", 100 * outcomes.get(i).after()),
                                        outcomes.get(i).accepted()
                                                ? "kept"
                                                : outcomes.get(i).helped() ? "followed, but not yet kept" : "dropped"))
                                .toList());
        if (result.state.lastAccepted().isPresent()) {
            chapter.row(
                    Figure.section(
                            "Change from the start",
                            DEPTH,
                            Raster.signed(under(result.state.change().map(value -> 100 * value)), "Velocity (%)")),
                    reflectivity);
        }
    }

    private Optional<Figure[]> fit() {
        FinishRound round = result.method.round(result.state.outcomes().size() - 1, result.state);
        int[] shots = round.gathersOf(round.panelCount() / 2);
        // Any six shots in a row from a multiple of six hold out the same one as the whole patch does.
        int first = shots.length / (2 * PatchFit.HELD_OUT_EVERY) * PatchFit.HELD_OUT_EVERY;
        List<BandShot> middle = Arrays.stream(shots, first, first + PatchFit.HELD_OUT_EVERY)
                .mapToObj(shot -> round.condition(run.survey().shot(shot)))
                .toList();
        Axis time = round.design().band().samples();
        return new PatchFit(round.design().band(), middle)
                .predict(result.state.model())
                .map(fit -> {
                    double[] receivers = Arrays.stream(fit.recorded().receivers())
                            .mapToDouble(Station::position)
                            .toArray();
                    double[][] recorded = fit.recorded().traces();
                    return DsoChapters.fitFigures(
                            Raster.columns(receivers, time, j -> recorded[j]),
                            Raster.columns(receivers, time, j -> fit.predicted()[j]));
                });
    }
}
