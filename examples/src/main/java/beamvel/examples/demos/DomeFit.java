package beamvel.examples.demos;

import beamvel.app.report.Figure;
import beamvel.app.report.Raster;
import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.seismic.SeismicFile;
import beamvel.synthetic.Dome;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;

/**
 * What a finished CRS run found on a dome's reflector, at the nearest sample.
 *
 * @param beta in degrees
 */
public record DomeFit(Dome dome, double[] positions, double[] beta, double[] knip, double[] kn) {
    /** Reads the midpoints from {@code first} to {@code last} metres. */
    public static DomeFit read(Path run, Dome dome, double first, double last) {
        Grid beta = section(run.resolve("beta.sgy"));
        double[] positions = Arrays.stream(Figure.values(beta.along()))
                .filter(x -> x >= first && x <= last)
                .toArray();
        Function<Grid, double[]> onReflector = grid -> Arrays.stream(positions)
                .map(x -> grid.get(grid.along().nearest(x), grid.down().nearest(dome.zeroOffsetTime(x))))
                .toArray();
        return new DomeFit(
                dome,
                positions,
                onReflector.apply(beta),
                onReflector.apply(section(run.resolve("knip.sgy"))),
                onReflector.apply(section(run.resolve("kn.sgy"))));
    }

    /** A time section of an eastward line. */
    public static Grid section(Path path) {
        try (SeismicFile file = SeismicFile.open(path)) {
            return Raster.columns(
                    file.headers().stream()
                            .mapToDouble(header -> header.source().east())
                            .toArray(),
                    new Axis(file.layout().samples(), 0, file.layout().interval()),
                    i -> {
                        float[] trace = file.samples(i);
                        return Numbers.tabulate(trace.length, k -> trace[k]);
                    });
        }
    }

    /** RMS, in degrees. */
    public double betaError() {
        return rms(i -> beta[i] - dome.angle(positions[i]));
    }

    /** RMS, in per cent. */
    public double knipError() {
        return 100 * rms(i -> knip[i] / dome.nipCurvature(positions[i]) - 1);
    }

    /** RMS, in per cent. */
    public double knError() {
        return 100 * rms(i -> kn[i] / dome.normalCurvature(positions[i]) - 1);
    }

    public String text() {
        return Text.format("beta %.3f degrees, K_NIP %.2f %%, K_N %.2f %%", betaError(), knipError(), knError());
    }

    private double rms(IntToDoubleFunction error) {
        return Numbers.norm(Numbers.tabulate(positions.length, error)) / Math.sqrt(positions.length);
    }
}
