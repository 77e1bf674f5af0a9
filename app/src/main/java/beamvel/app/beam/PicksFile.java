package beamvel.app.beam;

import beamvel.config.TextTable;
import beamvel.core.BadInputException;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.beam.Beam;
import beamvel.core.tomo.WeightedBeam;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Picked beams as a table that users can edit. */
final class PicksFile {
    static final String NAME = "picks.csv";

    private static final String[] REQUIRED = {
        "x_m", "half_offset_m", "time_s", "midpoint_slope_s_km", "offset_slope_s_km"
    };
    private static final String WEIGHT = "weight";
    private static final String ERROR = "error_m";

    /** The error of a pick that states none, as a share of its half offset: half a per cent of velocity. */
    private static final double USUAL_ERROR = 0.01;

    private PicksFile() {}

    static List<WeightedBeam> read(Path file, Line line) {
        TextTable table = TextTable.read(file, REQUIRED);
        double[][] columns = Arrays.stream(REQUIRED).map(table::column).toArray(double[][]::new);
        double[] weights = table.optionalColumn(WEIGHT).orElseGet(() -> Numbers.tabulate(table.rows(), i -> 1));
        double[] errors = table.optionalColumn(ERROR).orElseGet(() -> Numbers.times(USUAL_ERROR, columns[1]));
        List<WeightedBeam> picks = new ArrayList<>();
        for (int row = 0; row < table.rows(); row++) {
            WeightedBeam pick = WeightedBeam.picked(
                    columns[0][row],
                    columns[1][row],
                    columns[2][row],
                    columns[3][row] / 1e3,
                    columns[4][row] / 1e3,
                    weights[row],
                    errors[row]);
            check(pick, table, row, line);
            if (pick.weight() > 0) {
                picks.add(pick);
            }
        }
        if (picks.isEmpty()) {
            throw new BadInputException(file + ": every pick has weight 0.", "Keep some, or leave picks.file unset.");
        }
        return picks;
    }

    private static void check(WeightedBeam pick, TextTable table, int row, Line line) {
        Beam beam = pick.beam();
        if (!(beam.halfOffset() > 0
                && beam.offsetSlope() > 0
                && beam.tau() > 0
                && beam.time() < 2 * line.time().last())) {
            throw table.error(
                    row,
                    "this is no reflection on this record.",
                    "Half offset and offset slope must be positive, and the time, in seconds, must exceed their product.");
        }
        double first = line.positions()[0];
        if (Math.abs(beam.midpoint() - first - line.length() / 2) > line.length() / 2 + line.farHalfOffset() / 2) {
            throw table.error(
                    row,
                    "x_m is off the line.",
                    Text.format("The line runs from %.0f to %.0f m.", first, first + line.length()));
        }
        if (pick.weight() < 0 || !(pick.precision() > 0)) {
            throw table.error(
                    row, "the weight is negative, or the error is not positive.", "Correct it, or delete the row.");
        }
    }

    static String render(List<WeightedBeam> picks) {
        StringBuilder text = new StringBuilder(String.join(",", REQUIRED) + "," + WEIGHT + "," + ERROR + "\n");
        for (WeightedBeam pick : picks) {
            Beam beam = pick.beam();
            text.append(Text.format(
                    "%.2f,%.4f,%.6f,%.6f,%.6f,%.4f,%.4f\n",
                    beam.midpoint(),
                    beam.halfOffset(),
                    beam.time(),
                    1e3 * beam.midpointSlope(),
                    1e3 * beam.offsetSlope(),
                    pick.weight(),
                    pick.precision()));
        }
        return text.toString();
    }
}
