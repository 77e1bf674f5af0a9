package beamvel.app.marine;

import beamvel.app.job.RunView;
import beamvel.app.report.Chapter;
import beamvel.app.report.Figure;
import beamvel.app.report.Ink;
import beamvel.app.report.Page;
import beamvel.app.report.Raster;
import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.GatherSource;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.marine.FloorMultiples;
import beamvel.core.marine.MarinePlanner;
import beamvel.core.marine.SeaFindings;
import beamvel.core.marine.SeaFloor;
import beamvel.core.marine.SwellFilter;
import beamvel.core.marine.WaveletFilter;
import beamvel.core.marine.WaveletPicture;
import beamvel.core.signal.TimeGain;
import beamvel.core.signal.TraceEditing;
import beamvel.core.signal.TraceStep;
import beamvel.core.tomo.BeamTomography;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The report's chapter on the sea: the wavelet, the floor and the multiples. */
record SeaChapter(RunView<BeamTomography> run, SeaFindings sea) {
    void addTo(Page page) {
        SeaSummary summary = new SeaSummary(run, sea);
        Chapter chapter = page.chapter("The sea").text(String.join(" ", summary.lines()));
        WaveletPicture wavelet = sea.wavelet();
        if (wavelet != null) {
            double[] lags = Numbers.times(1e3, Figure.values(wavelet.lags()));
            chapter.text(
                            "Time 0 is the ray's. The raw wavelet is estimated from the spectrum of the reflections and from the first arrival.")
                    .row(Figure.graph("The wavelet before and after", "Time after the ray (ms)", "Amplitude")
                            .line("before", lags, wavelet.before(), Ink.ORANGE)
                            .line("after", lags, wavelet.after(), Ink.BLUE));
        }
        List<TraceStep> before = summary.steps().stream()
                .filter(step -> step instanceof SwellFilter || step instanceof WaveletFilter)
                .toList();
        if (sea.floorSource() != SeaFindings.Source.RECEIVERS) {
            chapter.text(
                            "The floor should lie on the first strong reflection. Its line is the vertical time, so it runs below the reflection on steep slopes.")
                    .row(nearSection(before));
        }
        summary.step(FloorMultiples.class)
                .ifPresent(multiples -> chapter.text(
                                "What is subtracted should repeat earlier events, later by the water's two-way time.")
                        .atMidpoints(midpoint ->
                                gathers(TraceStep.applyAll(before, run.survey().read(midpoint)), multiples)));
    }

    /** The nearest traces, moved to zero offset at the water's velocity. */
    private Figure nearSection(List<TraceStep> steps) {
        Line line = run.survey().line();
        GatherSource nearest = MarineHeaders.nearestTraces(run.survey());
        int[] covered = MarinePlanner.nearMidpoints(line);
        double[] positions =
                Arrays.stream(covered).mapToDouble(i -> line.positions()[i]).toArray();
        SeaFloor picked = sea.picked();
        Axis time = Axis.covering(
                0,
                Math.min(line.time().last(), 0.5 + (picked == null ? 0.5 : 4 * picked.deepest() / sea.velocity())),
                line.time().step());
        Figure figure = Figure.section(
                "The sea floor on the nearest traces",
                "Zero-offset time (s)",
                Raster.traces(Raster.columns(
                        positions,
                        time,
                        i -> atZeroOffset(TraceStep.applyAll(steps, nearest.read(covered[i])), time))));
        addFloor(figure, "picked", picked, positions, Ink.RED);
        addFloor(figure, "headers", sea.stated(), positions, Ink.GREEN);
        return figure;
    }

    private double[] atZeroOffset(Gather one, Axis time) {
        float[] trace = one.traces()[0];
        double[] samples = Numbers.tabulate(trace.length, i -> trace[i]);
        double direct = 2 * one.halfOffsets()[0] / sea.velocity();
        double[] moved = Numbers.tabulate(
                time.count(),
                k -> time.at(k)
                        * Numbers.interpolate(samples, one.time().indexOf(StrictMath.hypot(time.at(k), direct))));
        return Numbers.times(1 / (Numbers.norm(moved) + Double.MIN_NORMAL), moved);
    }

    private void addFloor(Figure figure, String name, @Nullable SeaFloor floor, double[] positions, Ink ink) {
        if (floor != null) {
            double[] times = Arrays.stream(positions)
                    .map(x -> 2 * floor.depthAt(x) / sea.velocity())
                    .toArray();
            if (positions.length == 1) {
                figure.dots(name, positions, times, ink);
            } else {
                figure.dashed(name, positions, times, ink);
            }
        }
    }

    private static List<Figure> gathers(Gather raw, FloorMultiples multiples) {
        Gather with = new TraceEditing().apply(raw);
        if (with.fold() == 0) {
            return List.of();
        }
        TimeGain gain = new TimeGain(2);
        Raster shown = Raster.traces(gain.apply(with));
        return List.of(
                Figure.panel("With multiples", "Offset (m)", "Time (s)").over(shown),
                Figure.panel("Without multiples", "Offset (m)", "Time (s)")
                        .over(shown.showing(
                                Raster.traces(gain.apply(multiples.apply(with))).grid())));
    }
}
