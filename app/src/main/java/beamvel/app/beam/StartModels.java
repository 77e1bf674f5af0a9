package beamvel.app.beam;

import beamvel.app.prior.VelocityTable;
import beamvel.core.BadInputException;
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
}
