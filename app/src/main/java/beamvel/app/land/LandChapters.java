package beamvel.app.land;

import beamvel.app.job.RunView;
import beamvel.app.report.Chapter;
import beamvel.app.report.Figure;
import beamvel.app.report.Ink;
import beamvel.app.report.Page;
import beamvel.app.report.Raster;
import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.Station;
import beamvel.core.Text;
import beamvel.core.land.NearSurface;
import beamvel.core.model.VelocityModel;
import beamvel.core.refraction.FirstBreaks;
import beamvel.core.refraction.LandLine;
import beamvel.core.refraction.RefractionStatics;
import beamvel.core.tomo.BeamTomography;
import beamvel.seismic.Survey;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The report's chapter on the near surface. */
final class LandChapters {
    private static final int SHOTS = 3;
    private static final int MOST_DOTS = 3000;

    private LandChapters() {}

    static void add(RunView<BeamTomography> run, NearSurface near, FirstBreaks picks, Page page) {
        Chapter chapter = page.chapter("The near surface");
        RefractionStatics refraction = near.refraction();
        if (picks.count() > 0) {
            Figure[] shots = IntStream.range(0, SHOTS)
                    .mapToObj(i -> shot(run.survey(), near, picks, (int)
                            ((i + 0.5) * near.land().sources().size() / SHOTS)))
                    .toArray(Figure[]::new);
            page.picture("first-breaks.png", shots);
            chapter.text(
                            "The first breaks should follow the front of the first arrival. Those that do not can be corrected in first-breaks.csv, and given back with land.first-breaks.")
                    .row(shots);
        }
        if (refraction != null) {
            Figure[] fit = {residuals(refraction), section(near, refraction)};
            page.picture("near-surface.png", fit);
            chapter.text(
                            "Their residuals should scatter evenly about zero. The section is what the first arrivals alone give, with the weathering drawn in.")
                    .row(fit);
        }
        StaticsFile statics = StaticsFile.of(run, near);
        LandLine land = near.land();
        Figure[] stations = {
            Figure.alongLine("Ground", "Elevation (m)")
                    .line(
                            "ground",
                            positions(land.receivers()),
                            land.receivers().stream()
                                    .mapToDouble(Station::elevation)
                                    .toArray(),
                            Ink.BLACK)
                    .dashed(
                            "floating datum",
                            positions(land.receivers()),
                            Arrays.stream(positions(land.receivers()))
                                    .map(near.floatingDatum().ground()::elevationAt)
                                    .toArray(),
                            Ink.BLUE),
            Figure.alongLine("Station delays", "Delay (ms)")
                    .thin(
                            "receivers",
                            positions(land.receivers()),
                            Numbers.times(1e3, statics.receiverDelays()),
                            Ink.BLUE)
                    .dots("sources", positions(land.sources()), Numbers.times(1e3, statics.sourceDelays()), Ink.RED)
        };
        page.picture("statics.png", stations);
        chapter.text(
                        "Traces are shifted from their stations to the floating datum, where the rays start. The delays are what the model does not explain; positive is late.")
                .row(stations);
    }

    private static double[] positions(List<Station> stations) {
        return stations.stream().mapToDouble(Station::position).toArray();
    }

    private static Figure shot(Survey survey, NearSurface near, FirstBreaks all, int source) {
        Gather shot = survey.shot(source);
        FirstBreaks picks = all.where(pick -> pick.source() == source && pick.weight() > 0);
        Axis time = shot.time();
        Axis shown = new Axis(
                1 + time.nearest(1.15 * Numbers.maxAbs(picks.times()) + 3 * near.period()), time.origin(), time.step());
        double[] places = positions(List.of(shot.receivers()));
        Grid traces = Raster.columns(places, shown, j -> {
            double[] trace = Numbers.tabulate(shown.count(), i -> shot.traces()[j][i]);
            return Numbers.times(1 / (Numbers.maxAbs(trace) + Double.MIN_NORMAL), trace);
        });
        return Figure.panel(
                        Text.format(
                                "Shot at %.0f m", survey.sources().get(source).position()),
                        "Receiver position (m)",
                        "Time (s)")
                .over(Raster.traces(traces))
                .dots(
                        "first breaks",
                        picks.stream()
                                .mapToDouble(pick ->
                                        survey.receivers().get(pick.receiver()).position())
                                .toArray(),
                        picks.times(),
                        Ink.RED);
    }

    private static Figure residuals(RefractionStatics refraction) {
        int stride = 1 + refraction.residuals().length / MOST_DOTS;
        int count = refraction.residuals().length / stride;
        double reach = 1e3 * 6 * refraction.misfit();
        return Figure.graph("First-break residuals", "Offset (m)", "Picked less modelled (ms)")
                .dots(
                        "",
                        Numbers.tabulate(count, i -> refraction.picks().offsets()[i * stride]),
                        Numbers.tabulate(
                                count, i -> Numbers.clamp(1e3 * refraction.residuals()[i * stride], -reach, reach)),
                        Ink.BLUE);
    }

    private static Figure section(NearSurface near, RefractionStatics refraction) {
        Grid rock = refraction.logVelocity();
        double[] places = near.land().line().positions();
        Axis depth = new Axis(150, 0, 0.75 * rock.down().last() / 149);
        VelocityModel drawn = near.drawnInto(new VelocityModel(
                places,
                depth,
                i -> Numbers.tabulate(depth.count(), k -> StrictMath.exp(rock.sample(places[i], depth.at(k))))));
        return Figure.section(
                        "Velocity from first arrivals",
                        "Depth below the datum (m)",
                        Raster.of(Raster.columns(places, depth, drawn::column), "Velocity (m/s)"))
                .line(
                        "ground",
                        places,
                        Arrays.stream(places).map(near.ground()::depthAt).toArray(),
                        Ink.BLACK);
    }
}
