package beamvel.core.velan;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Line;
import beamvel.core.work.GatherBlocks;
import beamvel.core.work.Solver;
import beamvel.core.work.Stacking;
import beamvel.core.work.Stage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The classic velocity analysis: an NMO semblance scan of every midpoint gather, and an automatic pick. */
public record VelocityAnalysis(GatherBlocks blocks, ScanDesign design)
        implements Stage<ScanPanel>, Stacking<Gather, ScanPanel> {
    /** About this many gathers are averaged for one pick. */
    private static final int GATHERS_PER_PICK = 8;

    /** The longest cycle of offset patterns that a block allows for. */
    private static final int LONGEST_CYCLE = 8;

    private static final long BLOCK_BYTES = 64 << 20;

    /** Blocks hold enough gathers of each offset pattern to fill the kernel's lanes, if memory allows. */
    public static VelocityAnalysis of(Line line, ScanDesign design) {
        long affordable = BLOCK_BYTES / (design.bytesPerGather() + inputBytes(line));
        int size = (int) Math.max(1, Math.min(affordable, (long) NmoKernel.LANES * cycle(line)));
        return new VelocityAnalysis(new GatherBlocks(line, size), design);
    }

    /** One pick from the mean semblance of a few gathers, with a window of about one {@code period}. */
    public static RmsFunction pickTogether(List<Gather> gathers, Axis velocities, double period) {
        Axis time = gathers.get(0).time();
        ScanDesign design = new ScanDesign(
                velocities,
                Axis.covering(0, Math.max(0, time.last()), Math.max(time.step(), period / 4)),
                (int) Math.ceil(period / time.step()),
                ScanDesign.USUAL_MUTE);
        // One at a time: for so few, the vector kernel would take longer to compile than the scalar one to run.
        List<int[]> levels = gathers.stream()
                .map(gather -> SemblanceScan.of(design, List.of(gather))[0])
                .toList();
        return SemblancePicker.pick(design, levels, Collections.max(gathers, Comparator.comparingInt(Gather::fold)), 0);
    }

    /** After how many midpoints the offsets repeat: more than one where shots are farther apart than midpoints. */
    private static int cycle(Line line) {
        double[] nearest = line.nearest();
        for (int cycle = 1; cycle <= LONGEST_CYCLE; cycle++) {
            int repeats = 0;
            for (int i = cycle; i < nearest.length; i++) {
                repeats += Math.abs(nearest[i] - nearest[i - cycle]) < 0.2 ? 1 : 0;
            }
            if (2 * repeats > nearest.length) {
                return cycle;
            }
        }
        return 1;
    }

    private static long inputBytes(Line line) {
        return (long) Float.BYTES * line.fullFold() * line.time().count();
    }

    /** The heap that one block takes while it is scanned and stored, its copies in messages included. */
    private long bytesInFlight() {
        long ring = 2L
                * Float.BYTES
                * NmoKernel.LANES
                * design.window()
                * design.velocities().count();
        long input = inputBytes(blocks.line());
        return ring + NmoKernel.LANES * input + 3L * blocks.size() * (design.bytesPerGather() + input);
    }

    @Override
    public Stacking<?, ScanPanel> stacking() {
        return this;
    }

    @Override
    public Optional<Solver<ScanPanel, ?, ?>> solver() {
        return Optional.empty();
    }

    @Override
    public Class<ScanPanel> panelType() {
        return ScanPanel.class;
    }

    @Override
    public int panelCount() {
        return blocks.count();
    }

    @Override
    public int[] gathersOf(int panel) {
        return IntStream.range(blocks.first(panel), blocks.end(panel)).toArray();
    }

    @Override
    public String describe(int panel) {
        return blocks.describe(panel);
    }

    /** The classic scan takes the traces as they are. */
    @Override
    public Gather condition(Gather gather) {
        return gather;
    }

    @Override
    public ScanPanel stack(int panel, List<Gather> gathers) {
        int[][] levels = SemblanceScan.of(design, gathers);
        int count = Math.max(1, gathers.size() / GATHERS_PER_PICK);
        double[] positions = blocks.line().positions();
        List<RmsFunction> picks = new ArrayList<>();
        for (int pick = 0; pick < count; pick++) {
            int from = pick * gathers.size() / count;
            int to = (pick + 1) * gathers.size() / count;
            picks.add(SemblancePicker.pick(
                    design,
                    Arrays.asList(levels).subList(from, to),
                    Collections.min(gathers.subList(from, to), Comparator.comparingInt(Gather::fold)),
                    (positions[blocks.first(panel) + from] + positions[blocks.first(panel) + to - 1]) / 2));
        }
        return new ScanPanel(levels, picks);
    }

    @Override
    public long heapBytes(int atOnce) {
        return Math.min(atOnce + 1L, panelCount()) * bytesInFlight();
    }

    @Override
    public String name() {
        return "velocity analysis";
    }
}
