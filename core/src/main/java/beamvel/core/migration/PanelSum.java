package beamvel.core.migration;

import static beamvel.core.migration.KirchhoffKernel.LANES;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.work.Team;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Sums the traces within the aperture into one panel. Its offset classes are summed side by side. */
final class PanelSum {
    private PanelSum() {}

    static ImagePanel of(Migration migration, Axis columns, List<FilteredGather> gathers) {
        MigrationDesign design = migration.design();
        PanelTables tables = new PanelTables(migration, columns, gathers);
        List<List<ClassSum.Trace>> classes = byClass(design.offsets(), gathers);
        int depths = design.depth().count();
        float[][] weights = new float[depths][SummedRows.TAPS];
        int[] firsts = new int[depths];
        Arrays.setAll(firsts, k -> design.rows().weigh(design.depth().at(k), weights[k]));

        float[] samples = new float[columns.count() * classes.size() * depths];
        var unused = Team.each(classes.size(), offsetClass -> {
            float[][] tiles = new ClassSum(migration, columns, tables).of(classes.get(offsetClass));
            for (int column = 0; column < columns.count(); column++) {
                interpolate(
                        tiles[column / LANES],
                        column % LANES,
                        firsts,
                        weights,
                        samples,
                        (column * classes.size() + offsetClass) * depths);
            }
            return offsetClass;
        });
        return new ImagePanel(classes.size(), depths, samples);
    }

    private static List<List<ClassSum.Trace>> byClass(Axis offsets, List<FilteredGather> gathers) {
        List<List<ClassSum.Trace>> classes = Stream.<List<ClassSum.Trace>>generate(ArrayList::new)
                .limit(offsets.count())
                .toList();
        for (FilteredGather filtered : gathers) {
            Gather gather = filtered.gather();
            for (int j = 0; j < gather.fold(); j++) {
                classes.get(offsets.nearest(2 * gather.halfOffsets()[j]))
                        .add(new ClassSum.Trace(
                                gather.sources()[j], gather.receivers()[j], gather.midpoints()[j], gather.traces()[j]));
            }
        }
        return classes;
    }

    /** From the summed rows to the image's depths. */
    private static void interpolate(
            float[] tile, int lane, int[] firsts, float[][] weights, float[] samples, int start) {
        for (int k = 0; k < firsts.length; k++) {
            float sum = 0;
            for (int tap = 0; tap < SummedRows.TAPS; tap++) {
                sum += weights[k][tap] * tile[(firsts[k] + tap) * LANES + lane];
            }
            samples[start + k] = sum;
        }
    }
}
