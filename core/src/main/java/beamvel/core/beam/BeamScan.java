package beamvel.core.beam;

import static beamvel.core.tuning.BeamTuning.SCAN_TIMES_PER_PERIOD;
import static beamvel.core.tuning.BeamTuning.WIDEST_SQUARED_SINE;

import beamvel.core.Axis;
import beamvel.core.Numbers;
import java.util.Arrays;

/**
 * The beam stack at one midpoint and half offset h, over time t and offset slope p_h, each cell at its best dip. The
 * trajectory through (h, t) with slope p_h is the hyperbola t'² = t² + (p_h t / h)(h'² − h²).
 */
final class BeamScan {
    final double halfOffset;
    final Axis times;
    final double slopeStep;

    /** Power by time and slope; slope i is (i + 1/2) steps. Rows end at the slowest velocity. */
    final float[][] power;

    private final SlantStack slant;
    private final int firstClass;
    private final float[] tapers;

    /** (h'² − h²) / h for each class, divided by the squared sample interval. */
    private final float[] moveouts;

    private final int[] starts;
    private final float[] dipPower = new float[BeamKernel.DIPS];

    BeamScan(BeamDesign design, SlantStack slant, double halfOffset) {
        this(design, slant, halfOffset, slant.time.last());
    }

    BeamScan(BeamDesign design, SlantStack slant, double halfOffset, double lastTime) {
        this.slant = slant;
        this.halfOffset = halfOffset;
        double reach = design.offsetReach();
        double[] offsets = slant.halfOffsets;
        firstClass = (int)
                Arrays.stream(offsets).filter(h -> h <= halfOffset - reach).count();
        int count =
                (int) Arrays.stream(offsets).filter(h -> h < halfOffset + reach).count() - firstClass;
        tapers = new float[count];
        moveouts = new float[count];
        starts = new int[count];
        for (int j = 0; j < count; j++) {
            double h = offsets[firstClass + j];
            tapers[j] = (float) BeamDesign.taper(h - halfOffset, reach);
            moveouts[j] =
                    (float) ((h * h - halfOffset * halfOffset) / (halfOffset * Numbers.square(slant.time.step())));
        }
        slopeStep = 0.8 / (2 * Math.PI * design.frequency() * BeamDesign.TAPER_SPREAD * reach);
        double first = Math.max(slant.time.origin(), 1 / design.frequency());
        times = Axis.covering(
                first,
                Math.max(first, Math.min(lastTime, slant.time.last())),
                1 / (SCAN_TIMES_PER_PERIOD * design.frequency()));
        power = new float[times.count()][];
        for (int i = 0; i < times.count(); i++) {
            double t = times.at(i);
            double steepest = Math.min(
                    4 * halfOffset / (Numbers.square(design.slowest()) * t), WIDEST_SQUARED_SINE * t / halfOffset);
            power[i] = new float[count == 0 ? 0 : (int) (steepest / slopeStep) + 2];
            for (int k = 0; k < power[i].length; k++) {
                power[i][k] = stack(i, k);
            }
        }
    }

    double slopeAt(int slope) {
        return (slope + 0.5) * slopeStep;
    }

    /** The lane of the strongest dip in a cell. */
    int bestDip(int time, int slope) {
        float largest = stack(time, slope);
        int lane = 0;
        while (lane < BeamKernel.DIPS - 1 && dipPower[lane] != largest) {
            lane++;
        }
        return lane;
    }

    /** The stack's power over that expected of the same traces if they were noise: semblance times their number. */
    double contrast(int time, int slope) {
        locate(time, slope);
        double energy = 0;
        double weight = 0;
        double squaredWeight = 0;
        for (int j = 0; j < starts.length; j++) {
            int c = firstClass + j;
            energy += tapers[j] * slant.energy(c, (starts[j] - slant.rowStart(c, 0)) / BeamKernel.ROW);
            weight += tapers[j] * slant.weights[c];
            squaredWeight += tapers[j] * tapers[j] * slant.squaredWeights[c];
        }
        return energy > 0 ? power[time][slope] * weight / (energy * squaredWeight) : 0;
    }

    private float stack(int time, int slope) {
        locate(time, slope);
        return BeamKernel.BEST.stack(slant.rows, starts, tapers, starts.length, dipPower);
    }

    /** Finds each class's nearest sample on a trajectory. One that leaves the record reads its last sample. */
    private void locate(int time, int slope) {
        double t = times.at(time);
        float squared = (float) Numbers.square(t / slant.time.step());
        float factor = (float) (slopeAt(slope) * t);
        float rounding = (float) (0.5 - slant.time.origin() / slant.time.step());
        int last = slant.time.count() - 1;
        int stride = slant.rowStart(1, 0);
        for (int j = 0, start = slant.rowStart(firstClass, 0); j < starts.length; j++, start += stride) {
            int sample = (int) ((float) Math.sqrt(Math.abs(squared + factor * moveouts[j])) + rounding);
            starts[j] = start + Math.max(0, Math.min(last, sample)) * BeamKernel.ROW;
        }
    }
}
