package beamvel.app.beam;

import beamvel.app.prior.VelocityTable;
import beamvel.config.InputKeys;
import beamvel.core.BadInputException;
import beamvel.core.Line;
import beamvel.core.Text;
import beamvel.core.model.Ground;
import beamvel.core.model.VelocityModel;
import beamvel.seismic.PlacedModel;
import beamvel.seismic.Survey;
import beamvel.seismic.VelocityReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Reads a velocity model in any form that a user may have it. */
public final class StartModels {

    /** The share of the line at either end over which a model's edge may be held. */
    private static final double UNCOVERED = 0.02;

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
        return VelocityTable.isText(path)
                ? new PlacedModel(VelocityTable.read(path, survey).model(), OptionalDouble.empty(), false)
                : VelocityReader.place(path, survey);
    }

    /** A model of one column is a layered earth. Any other must reach the line's ends, to within its own spacing. */
    public static void requireCover(Path path, PlacedModel given, Line line) {
        double[] places = given.model().positions();
        if (places.length == 1) {
            return;
        }
        double first = places[0];
        double last = places[places.length - 1];
        double slack =
                Math.max((last - first) / (places.length - 1), Math.max(line.spacing(), UNCOVERED * line.length()));
        double start = line.positions()[0];
        if (first > start + slack || last < start + line.length() - slack) {
            throw new BadInputException(
                    Text.format(
                            "%s: the model does not cover the line. It runs from %.0f to %.0f m, and the midpoints from %.0f to %.0f m (CDP %d to %d).",
                            path,
                            first,
                            last,
                            start,
                            start + line.length(),
                            line.cdps()[0],
                            line.cdps()[line.count() - 1]),
                    "Extend the model, or take a part of the line with " + InputKeys.FIRST_CDP.name() + " and "
                            + InputKeys.LAST_CDP.name() + ".");
        }
    }
}
