package beamvel.core.beam;

import static beamvel.core.tuning.BeamTuning.CLASS_WIDTH;

import beamvel.core.Axis;
import beamvel.core.Numbers;
import beamvel.core.signal.AnalyticGather;
import beamvel.core.work.Span;
import beamvel.core.work.Team;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The gathers around one midpoint, summed across midpoints for every dip. Traces of (nearly) equal offset share their
 * moveout and are summed into one class, so the scan along offset costs no more than on a single gather.
 */
final class SlantStack {
    /** One trace with its distance from the central midpoint and its taper. */
    record Member(double halfOffset, double distance, double weight, float[] trace) {}

    private static final int CLASSES_PER_PART = 12;

    final Axis time;

    /** All traces, in order of offset. */
    final List<Member> members = new ArrayList<>();

    final double[] halfOffsets;

    /** For each class and time, a row of {@link BeamKernel}. */
    final float[] rows;

    /** For each class, the sum of its members' weights. */
    final double[] weights;

    /** For each class, the sum of its members' squared weights. */
    final double[] squaredWeights;

    private final List<List<Member>> classes = new ArrayList<>();

    SlantStack(BeamDesign design, double midpoint, List<AnalyticGather> gathers) {
        time = gathers.get(0).time();
        for (AnalyticGather gather : gathers) {
            for (int j = 0; j < gather.fold(); j++) {
                double distance = gather.midpoints()[j] - midpoint;
                double weight = BeamDesign.taper(distance, design.midpointReach());
                if (weight > 0) {
                    members.add(new Member(gather.halfOffsets()[j], distance, weight, gather.traces()[j]));
                }
            }
        }
        members.sort(Comparator.comparingDouble(Member::halfOffset));
        double width = CLASS_WIDTH * design.slowest() / (2 * design.frequency());
        for (int first = 0, next = 1; first < members.size(); next++) {
            if (next == members.size()
                    || members.get(next).halfOffset() > members.get(first).halfOffset() + width) {
                classes.add(members.subList(first, next));
                first = next;
            }
        }
        weights = sumOverClasses(Member::weight);
        squaredWeights = sumOverClasses(member -> member.weight() * member.weight());
        double[] moments = sumOverClasses(member -> member.weight() * member.halfOffset());
        halfOffsets = Numbers.tabulate(classes.size(), c -> moments[c] / weights[c]);
        rows = new float[Math.multiplyExact(classes.size(), time.count() * BeamKernel.ROW)];
        List<Span> parts = new Span(0, classes.size()).split(1 + classes.size() / CLASSES_PER_PART);
        Team.each(parts.size(), part -> {
            float[][] byDip = new float[design.dipCount()][2 * time.count()];
            parts.get(part).panels().forEach(c -> {
                slant(design, classes.get(c), byDip);
                transpose(byDip, rowStart(c, 0));
            });
            return part;
        });
    }

    int rowStart(int offsetClass, int sample) {
        return (offsetClass * time.count() + sample) * BeamKernel.ROW;
    }

    /** The weighted energy of a class's traces at one sample, without their dip. */
    double energy(int offsetClass, int sample) {
        double energy = 0;
        for (Member member : classes.get(offsetClass)) {
            float[] trace = member.trace();
            energy += member.weight()
                    * (trace[2 * sample] * trace[2 * sample] + trace[2 * sample + 1] * trace[2 * sample + 1]);
        }
        return energy;
    }

    private double[] sumOverClasses(ToDoubleFunction<Member> value) {
        double[] sums = new double[classes.size()];
        for (int c = 0; c < sums.length; c++) {
            for (Member member : classes.get(c)) {
                sums[c] += value.applyAsDouble(member);
            }
        }
        return sums;
    }

    private void slant(BeamDesign design, List<Member> traces, float[][] byDip) {
        for (int lane = 0; lane < byDip.length; lane++) {
            Arrays.fill(byDip[lane], 0);
            for (Member member : traces) {
                int shift = 2 * (int) Math.round(design.dipOf(lane) * member.distance() / time.step());
                BeamKernel.BEST.accumulate(
                        byDip[lane],
                        Math.max(0, -shift),
                        member.trace(),
                        Math.max(0, shift),
                        Math.max(0, 2 * time.count() - Math.abs(shift)),
                        (float) member.weight());
            }
        }
    }

    private void transpose(float[][] byDip, int start) {
        for (int lane = 0; lane < byDip.length; lane++) {
            float[] trace = byDip[lane];
            for (int i = 0, at = start + lane; i < time.count(); i++, at += BeamKernel.ROW) {
                rows[at] = trace[2 * i];
                rows[at + BeamKernel.DIPS] = trace[2 * i + 1];
            }
        }
    }
}
