package beamvel.core.velan;

import beamvel.core.Axis;
import beamvel.core.Gather;
import java.util.Arrays;
import java.util.List;

/**
 * The NMO semblance of one group of gathers: S = Σ_t (Σ_x u)² / Σ_t n Σ_x u², over a window of zero-offset times.
 * Time is the outer loop, so that all velocities read the same stretch of the traces while it is in the cache.
 */
final class SemblanceScan {
    private final ScanDesign design;
    private final double interval;
    private final int lanes;
    private final float[] samples;
    private final Moveout moveout;

    /** The sums of the latest window, in a ring. */
    private final float[][] powers;

    private final float[][] energies;
    private final float[] energy;
    private int stacked;

    private SemblanceScan(ScanDesign design, Axis time, SharedOffsets group) {
        this.design = design;
        interval = time.step();
        lanes = group.lanes();
        samples = group.interleave(time.count());
        moveout = new Moveout(time, group.offsets(), design.velocities(), design.stretchMute());
        energy = new float[design.velocities().count() * lanes];
        powers = new float[design.window()][energy.length];
        energies = new float[design.window()][energy.length];
    }

    /** The semblance of each gather, packed as in {@link ScanPanel}. */
    static int[][] of(ScanDesign design, List<Gather> gathers) {
        Axis time = gathers.get(0).time();
        // Sharing an offset moves no sample by more than a twentieth of the interval, and joins no whole metres.
        double tolerance =
                Math.min(0.4, 0.05 * time.step() * design.velocities().origin());
        int[][] packed = new int[gathers.size()][];
        for (SharedOffsets group : SharedOffsets.group(gathers, tolerance)) {
            int[][] scanned =
                    new SemblanceScan(design, time, group).scan(group.members().size());
            for (int lane = 0; lane < scanned.length; lane++) {
                packed[group.members().get(lane)] = scanned[lane];
            }
        }
        return packed;
    }

    private int[][] scan(int gathers) {
        int pairs = design.timePairs();
        int[][] packed = new int[gathers][design.velocities().count() * pairs];
        float[] even = new float[energy.length];
        float[] odd = new float[energy.length];
        for (int pair = 0; pair < pairs; pair++) {
            levelsAt(2 * pair, even);
            levelsAt(2 * pair + 1, odd);
            for (int lane = 0; lane < gathers; lane++) {
                pack(even, odd, lane, packed[lane], pair, pairs);
            }
        }
        return packed;
    }

    private void pack(float[] even, float[] odd, int lane, int[] packed, int pair, int pairs) {
        for (int from = lane, to = pair; from < even.length; from += lanes, to += pairs) {
            packed[to] = level(even[from]) | level(odd[from]) << Short.SIZE;
        }
    }

    private static int level(float rounded) {
        return Math.min(ScanPanel.FULL, Float.floatToRawIntBits(rounded) & Moveout.LOW_BITS);
    }

    /** The semblance at one output time, in levels and with {@link Moveout#ROUNDER} added. */
    private void levelsAt(int index, float[] power) {
        int window = design.window();
        int start = (int) Math.round(design.times().at(index) / interval) - window / 2;
        for (stacked = Math.max(stacked, start); stacked < start + window; stacked++) {
            moveout.moveTo(stacked);
            if (lanes == 1) {
                ScalarNmoKernel.stack(1, samples, moveout, powers[stacked % window], energies[stacked % window]);
            } else {
                NmoKernel.BEST.stack(samples, moveout, powers[stacked % window], energies[stacked % window]);
            }
        }
        Arrays.fill(power, 0);
        Arrays.fill(energy, Float.MIN_NORMAL);
        for (int i = Math.max(0, start); i < start + window; i++) {
            add(power, powers[i % window]);
            add(energy, energies[i % window]);
        }
        divide(power, energy);
    }

    private static void add(float[] sum, float[] values) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += values[i];
        }
    }

    private static void divide(float[] power, float[] energy) {
        for (int i = 0; i < power.length; i++) {
            power[i] = power[i] / energy[i] * ScanPanel.FULL + Moveout.ROUNDER;
        }
    }
}
