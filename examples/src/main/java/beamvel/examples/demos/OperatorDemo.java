package beamvel.examples.demos;

import beamvel.app.demo.Demo;
import beamvel.app.demo.DemoContext;
import beamvel.app.report.Figure;
import beamvel.app.report.Ink;
import beamvel.app.report.Png;
import beamvel.app.report.Raster;
import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.storage.RunFolder;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The pictures of Biondi's operator paper: where a change of slowness moves a beam, and which wavenumbers it sees. */
public final class OperatorDemo implements Demo {
    /** The paper's 0.06 s/km is per full offset. */
    static final double OFFSET_SLOPE = 0.12e-3;

    static final Axis OFFSET_SLOPES = new Axis(12, OFFSET_SLOPE / 12, OFFSET_SLOPE / 12);
    static final double MIDPOINT_SLOPE = 0.4e-3;
    /** The depth of the paper's cross-sections. */
    static final double DEPTH = 180;

    /** In cycles per kilometre. */
    private static final Axis WAVENUMBERS = new Axis(161, 0, 0.25);

    private static final String UNIT = "Response (1/s)";

    @Override
    public String name() {
        return "operator";
    }

    @Override
    public String description() {
        return "the back-projection of one beam in four backgrounds, and its wavenumber response";
    }

    @Override
    public void run(DemoContext context) {
        double v = BackProjection.VELOCITY;
        BackProjection flat = BackProjection.of((x, z) -> v, 0, OFFSET_SLOPE);
        BackProjection summed = BackProjection.summed(OFFSET_SLOPES);
        context.print(Text.format("Cross-sections are at %.0f m. The response is in 1/s.", DEPTH));
        context.print("  case                 near rays  between rays  outside  odd part     dip");
        show(context, "flat", flat);
        show(context, "dipping", BackProjection.of((x, z) -> v, MIDPOINT_SLOPE, OFFSET_SLOPE));
        show(context, "vertical-gradient", BackProjection.of((x, z) -> v + z, MIDPOINT_SLOPE, OFFSET_SLOPE));
        show(context, "lateral-gradient", BackProjection.of((x, z) -> v + x, 0, OFFSET_SLOPE));
        draw(context.folder(), "summed", summed);
        double[] section = summed.crossSection(DEPTH);
        context.print(Text.format(
                "Summed over %d slopes, the response is %.0f at the midpoint and %.0f on its flanks.",
                OFFSET_SLOPES.count(),
                section[section.length / 2],
                Arrays.stream(section).min().orElseThrow()));
        double[] spectrum = spectrum(flat);
        context.print(Text.format(
                "At zero wavenumber, one beam's response is %.1f %% of its peak. It changes sign at wavelengths of %s m;"
                        + " the rays are %.0f m apart.",
                100 * spectrum[0] / Numbers.maxAbs(spectrum), blindWavelengths(spectrum), flat.separation(DEPTH)));
        double[] ofSum = spectrum(summed);
        context.print(Text.format(
                "The sum's response is nowhere below %.1f %% of its peak.",
                100 * Arrays.stream(ofSum).min().orElseThrow() / Numbers.maxAbs(ofSum)));
        drawSpectra(context.folder(), flat, summed);
    }

    private static void show(DemoContext context, String name, BackProjection beam) {
        context.print(Text.format(
                "  %-20s %7.1f %% %13.0f %8.0f %7.1f %% %6.1f°",
                name,
                100 * beam.shareNearRays(),
                beam.beside(beam.receiver(), DEPTH, BackProjection.SMOOTHING),
                beam.beside(beam.receiver(), DEPTH, -BackProjection.SMOOTHING),
                100 * beam.asymmetry(DEPTH),
                Math.abs(beam.dip())));
        draw(context.folder(), name, beam);
    }

    private static double[] spectrum(BackProjection beam) {
        return Numbers.tabulate(WAVENUMBERS.count(), i -> beam.atWavenumber(WAVENUMBERS.at(i) / 1e3, DEPTH));
    }

    private static String blindWavelengths(double[] spectrum) {
        return IntStream.range(0, spectrum.length - 1)
                .filter(i -> spectrum[i] * spectrum[i + 1] < 0)
                .mapToObj(i ->
                        Text.format("%.0f", 1e3 / WAVENUMBERS.at(i + spectrum[i] / (spectrum[i] - spectrum[i + 1]))))
                .collect(Collectors.joining(", "));
    }

    private static void draw(RunFolder folder, String name, BackProjection beam) {
        Grid response = beam.response();
        double[] depths = Figure.values(response.down());
        Figure map = Figure.section(
                        "Back-projection: " + name.replace('-', ' '), "Depth (m)", Raster.signed(response, UNIT))
                .thin("rays", beam.source(), depths, Ink.BLACK)
                .thin("", beam.receiver(), depths, Ink.BLACK);
        Figure section = Figure.alongLine(Text.format("At a depth of %.0f m", DEPTH), UNIT)
                .line("", Figure.values(response.along()), beam.crossSection(DEPTH), Ink.BLUE);
        Png.write(folder, name + ".png", map.xRange(-400, 200), section.xRange(-400, 200));
    }

    private static void drawSpectra(RunFolder folder, BackProjection flat, BackProjection summed) {
        Axis down = flat.response().down();
        String wavenumber = "Wavenumber (cycles/km)";
        String unit = "Response (km/s)";
        BiFunction<String, BackProjection, Figure> map = (title, beam) -> Figure.panel(title, wavenumber, "Depth (m)")
                .over(Raster.signed(Grid.of(WAVENUMBERS, down, (k, z) -> beam.atWavenumber(k / 1e3, z) / 1e3), unit));
        double[] wavenumbers = Figure.values(WAVENUMBERS);
        Figure cut = Figure.graph(Text.format("At a depth of %.0f m", DEPTH), wavenumber, unit)
                .line("one beam", wavenumbers, Numbers.times(1e-3, spectrum(flat)), Ink.BLUE)
                .line("mean", wavenumbers, Numbers.times(1e-3 / OFFSET_SLOPES.count(), spectrum(summed)), Ink.RED);
        Figure zero = Figure.graph("One beam at zero wavenumber", "Depth (m)", unit)
                .line(
                        "",
                        Figure.values(down),
                        Numbers.tabulate(down.count(), k -> flat.atWavenumber(0, down.at(k)) / 1e3),
                        Ink.BLUE);
        Png.write(
                folder,
                "wavenumbers.png",
                List.of(
                        List.of(map.apply("One beam", flat), map.apply("Summed over slopes", summed)),
                        List.of(cut, zero)));
    }
}
