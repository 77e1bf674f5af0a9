package beamvel.app.beam;

import beamvel.config.TextTable;
import beamvel.core.Axis;
import beamvel.core.BadInputException;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.model.Ground;
import beamvel.core.model.VelocityModel;
import beamvel.core.model.VelocityProfile;
import beamvel.seismic.PlacedModel;
import beamvel.seismic.Survey;
import beamvel.seismic.VelocityReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Reads a velocity model in any form that a user may have it. */
public final class StartModels {
    private static final int DEPTHS = 600;

    /** Dix's formula is applied over this share of the record, since it magnifies every wiggle of the picks. */
    private static final double DIX_WINDOW = 0.12;

    private StartModels() {}

    /** The model under each midpoint, with depths from its own datum. */
    public static VelocityModel read(Path path, Survey survey) {
        return place(path, survey).under(survey.line()).model();
    }

    /** The model under each midpoint, with depths from a ground's datum. A table's depths count from that datum too. */
    public static VelocityModel read(Path path, Survey survey, Ground ground) {
        return place(path, survey).under(survey.line()).below(ground.datum());
    }

    /** A depth section, a table, or a run folder that holds either. */
    public static PlacedModel place(Path path, Survey survey) {
        if (Files.isDirectory(path)) {
            return place(
                    Stream.of("velocity.sgy", "vrms.csv")
                            .map(path::resolve)
                            .filter(Files::exists)
                            .findFirst()
                            .orElseThrow(() -> new BadInputException(
                                    path + ": this folder holds no velocity.sgy and no vrms.csv.",
                                    "Let that run finish first.")),
                    survey);
        }
        return isText(path)
                ? new PlacedModel(fromTable(path, survey.line()), OptionalDouble.empty(), false)
                : VelocityReader.place(path, survey);
    }

    /** Seismic headers are full of zero bytes in a row, which text has in no usual encoding. */
    private static boolean isText(Path path) {
        try (InputStream in = Files.newInputStream(path)) {
            return !new String(in.readNBytes(4096), StandardCharsets.ISO_8859_1).contains("\0\0\0\0\0\0\0\0");
        } catch (IOException e) {
            throw new BadInputException(path + ": the velocity file cannot be read (" + e + ").", "Check the path.");
        }
    }

    private static VelocityModel fromTable(Path path, Line line) {
        TextTable table = TextTable.find(path, "depth_m", "velocity_m_s")
                .or(() -> TextTable.find(path, "time_s", "vrms_m_s"))
                .orElseThrow(() -> new BadInputException(
                        path + ": no line names the columns depth_m, velocity_m_s.",
                        "Start the table with the line depth_m,velocity_m_s or, for RMS velocity, time_s,vrms_m_s."));
        Map<Double, Curve> curves = table.has("vrms_m_s")
                ? functions(table, "time_s", "vrms_m_s", f -> dix(f, line.time().last()))
                : functions(table, "depth_m", "velocity_m_s", f -> f);
        double[] wanted =
                table.has("cdp") ? Arrays.stream(line.cdps()).asDoubleStream().toArray() : line.positions();
        double last = wanted[wanted.length - 1];
        if (curves.size() > 1
                && (Collections.max(curves.keySet()) < wanted[0] || Collections.min(curves.keySet()) > last)) {
            throw new BadInputException(
                    Text.format(
                            "%s: no row lies on the line, which runs from %s to %s. The rows run from %s to %s.",
                            path,
                            Text.number(wanted[0]),
                            Text.number(last),
                            Text.number(Collections.min(curves.keySet())),
                            Text.number(Collections.max(curves.keySet()))),
                    "Check that the table is for this line.");
        }
        return assemble(curves, table.has("cdp") ? PlacedModel.positionOfCdp(line) : x -> x);
    }

    /** Velocity against rising depth or time. */
    private record Curve(double[] places, double[] velocities) {
        double at(double place) {
            return Numbers.interpolate(places, velocities, place);
        }
    }

    /** The table's functions by their place on the line: its cdp, else its x_m, else one for the whole line. */
    private static Map<Double, Curve> functions(
            TextTable table, String placeName, String velocityName, UnaryOperator<Curve> toDepth) {
        double[] places = table.column(placeName);
        double[] velocities = table.column(velocityName);
        double[] positions = table.optionalColumn("cdp")
                .or(() -> table.optionalColumn("x_m"))
                .orElseGet(() -> new double[places.length]);
        Map<Double, TreeMap<Double, Double>> rows = new HashMap<>();
        for (int row = 0; row < places.length; row++) {
            if (!(velocities[row] >= 100 && velocities[row] <= 12_000 && places[row] >= 0)) {
                throw table.error(
                        row,
                        "this is no velocity at a depth or time.",
                        "Give m/s from 100 to 12000, at metres or seconds from 0.");
            }
            TreeMap<Double, Double> function = rows.computeIfAbsent(positions[row], x -> new TreeMap<>());
            // A depth that is given twice is a step.
            function.put(function.containsKey(places[row]) ? Math.nextUp(places[row]) : places[row], velocities[row]);
        }
        TreeMap<Double, Curve> curves = new TreeMap<>();
        rows.forEach((x, function) -> curves.put(
                x,
                toDepth.apply(new Curve(
                        function.keySet().stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray(),
                        function.values().stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray()))));
        return curves;
    }

    private static Curve dix(Curve rms, double duration) {
        int count = 100;
        double step = duration / count;
        double[] velocities = Numbers.tabulate(count, i -> {
            double t = (i + 0.5) * step;
            double top = Math.max(0, t - DIX_WINDOW * duration);
            double base = t + Math.min(t, DIX_WINDOW * duration);
            double squared = (base * Numbers.square(rms.at(base)) - top * Numbers.square(rms.at(top))) / (base - top);
            return Numbers.clamp(Math.sqrt(Math.max(0, squared)), 0.7 * rms.at(t), 2 * rms.at(t));
        });
        VelocityProfile profile = VelocityProfile.ofIntervals(Numbers.tabulate(count, i -> step), velocities);
        return new Curve(Numbers.tabulate(count, i -> profile.depthAt((i + 0.5) * step)), velocities);
    }

    private static VelocityModel assemble(Map<Double, Curve> curves, DoubleUnaryOperator position) {
        double deepest = curves.values().stream()
                .mapToDouble(curve -> Numbers.maxAbs(curve.places()))
                .max()
                .orElseThrow();
        Axis depth = Axis.covering(0, 1.01 * deepest + 1, (1.01 * deepest + 1) / DEPTHS);
        List<Curve> list = List.copyOf(curves.values());
        return new VelocityModel(
                curves.keySet().stream().mapToDouble(position::applyAsDouble).toArray(),
                depth,
                i -> Numbers.tabulate(depth.count(), k -> list.get(i).at(depth.at(k))));
    }
}
