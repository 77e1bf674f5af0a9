package beamvel.benchmarks;

import beamvel.app.crs.CrsJob;
import beamvel.app.job.Inputs;
import beamvel.config.Settings;
import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.crs.CrsDesign;
import beamvel.core.crs.CrsStack;
import beamvel.core.crs.Neighbourhood;
import beamvel.core.crs.Refinement;
import beamvel.core.crs.Semblance;
import beamvel.core.crs.Surface;
import beamvel.examples.demos.CrsDemo;
import beamvel.examples.demos.DomeFit;
import beamvel.seismic.SegyWriter;
import beamvel.seismic.Survey;
import beamvel.synthetic.Dome;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Counts the semblance evaluations of the optimiser, and of ever finer grids until one is as accurate. Both start from
 * the one-parameter searches, and the grid spans only one of their steps either way.
 */
public final class CrsEvaluations {
    private static final Dome DOME = CrsDemo.DOME;

    /** A grid whose RMS errors are all within this factor of the optimiser's counts as equal, which favours it. */
    private static final double EQUAL = 2;

    private static final int FINEST = 25;

    /** One sample on the reflector. */
    private record Site(Neighbourhood around, double position, Surface start) {
        Neighbourhood open() {
            around.open(position, start.time());
            return around;
        }
    }

    private CrsEvaluations() {}

    public static void main(String[] arguments) throws IOException {
        List<Gather> gathers =
                DOME.record(CrsDemo.ACQUISITION, CrsDemo.NOISE, 1).gathers();
        Path file = Files.createTempFile("beamvel-dome", ".sgy");
        try (OutputStream out = Files.newOutputStream(file)) {
            SegyWriter.write("a dome", gathers.size(), gathers::get, out);
        }
        try (Survey survey = Survey.open(List.of(file), Inputs.readOptions(Settings.NONE))) {
            CrsStack method = new CrsJob().plan(survey, Settings.NONE);
            compare(method.design(), sites(method, survey));
        } finally {
            Files.delete(file);
        }
    }

    private static List<Site> sites(CrsStack method, Survey survey) {
        double[] positions = survey.line().positions();
        Neighbourhood around = new Neighbourhood(
                method.design(),
                IntStream.range(0, positions.length)
                        .mapToObj(i -> method.condition(survey.read(i)))
                        .toList(),
                positions);
        Axis times = method.design().times();
        return Arrays.stream(positions)
                .filter(x -> x >= CrsDemo.FIRST && x <= CrsDemo.LAST)
                .mapToObj(x -> {
                    double time = times.at(times.nearest(DOME.zeroOffsetTime(x)));
                    around.open(x, time);
                    return new Site(around, x, around.search(time, DOME.velocity()));
                })
                .toList();
    }

    private static void compare(CrsDesign design, List<Site> sites) {
        List<Refinement> refined = sites.stream()
                .map(site -> Refinement.of(design, site.open(), site.start(), DOME.velocity()))
                .toList();
        double evaluations =
                refined.stream().mapToInt(Refinement::evaluations).average().orElseThrow();
        DomeFit optimised = fit(sites, refined.stream().map(Refinement::surface).toList());
        print("searches alone", 0, fit(sites, sites.stream().map(Site::start).toList()));
        print("optimiser", evaluations, optimised);
        for (int nodes = 3; nodes <= FINEST; nodes += 2) {
            int side = nodes;
            int count = side * side * side;
            DomeFit grid = fit(
                    sites,
                    sites.stream().map(site -> bestOnGrid(design, site, side)).toList());
            print("grid of " + side + " a side", count, grid);
            if (grid.betaError() <= EQUAL * optimised.betaError()
                    && grid.knipError() <= EQUAL * optimised.knipError()
                    && grid.knError() <= EQUAL * optimised.knError()) {
                System.out.println(
                        Text.format("The equal grid takes %.0f times the evaluations.", count / evaluations));
                return;
            }
        }
        System.out.println("No grid was as accurate.");
    }

    private static Surface bestOnGrid(CrsDesign design, Site site, int side) {
        Semblance semblance = site.open().volume();
        double time = site.start().time();
        double reach = design.midpointReach(time);
        double farthest =
                Math.min(design.offsetReach(time), CrsDemo.ACQUISITION.offsets().last() / 2);
        // Each changes the traveltime at the edge of the aperture by one search step.
        double[] widths = Numbers.times(
                design.searchStep(),
                new double[] {1 / reach, 2 * time / (reach * reach), 2 * time / (farthest * farthest)});
        Surface best = site.start();
        double highest = 0;
        for (int node = 0; node < side * side * side; node++) {
            int[] place = {node % side, node / side % side, node / side / side};
            Surface trial = site.start()
                    .with(Numbers.plus(
                            site.start().coefficients(),
                            1,
                            Numbers.tabulate(3, c -> widths[c] * (2.0 * place[c] / (side - 1) - 1))));
            double value = semblance.along(trial);
            if (value > highest) {
                highest = value;
                best = trial;
            }
        }
        return best;
    }

    private static DomeFit fit(List<Site> sites, List<Surface> found) {
        double v0 = DOME.velocity();
        return new DomeFit(
                DOME,
                sites.stream().mapToDouble(Site::position).toArray(),
                found.stream()
                        .mapToDouble(surface -> Math.toDegrees(surface.angle(v0)))
                        .toArray(),
                found.stream().mapToDouble(surface -> surface.nipCurvature(v0)).toArray(),
                found.stream()
                        .mapToDouble(surface -> surface.normalCurvature(v0))
                        .toArray());
    }

    private static void print(String name, double evaluations, DomeFit fit) {
        System.out.println(Text.format("%-18s %8.1f evaluations a sample: %s", name, evaluations, fit.text()));
    }
}
