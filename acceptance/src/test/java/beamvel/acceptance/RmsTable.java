package beamvel.acceptance;

import beamvel.config.TextTable;
import beamvel.core.Numbers;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Reads a run's {@code vrms.csv}. */
final class RmsTable {
    private RmsTable() {}

    static double at(Path run, int cdp, double time) {
        TextTable table = TextTable.read(run.resolve("vrms.csv"), "cdp", "time_s", "vrms_m_s");
        double[] cdps = table.column("cdp");
        int[] rows =
                IntStream.range(0, table.rows()).filter(row -> cdps[row] == cdp).toArray();
        int end = rows[rows.length - 1] + 1;
        return Numbers.interpolate(
                Arrays.copyOfRange(table.column("time_s"), rows[0], end),
                Arrays.copyOfRange(table.column("vrms_m_s"), rows[0], end),
                time);
    }
}
