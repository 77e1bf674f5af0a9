package beamvel.core.beam;

import static beamvel.core.tuning.BeamTuning.LEAST_SIGNIFICANCE;
import static beamvel.core.tuning.BeamTuning.LEAST_STRENGTH;
import static beamvel.core.tuning.BeamTuning.SIDE_LOBE;
import static beamvel.core.tuning.BeamTuning.STRENGTH_REACH;

import beamvel.core.signal.AnalyticGather;
import beamvel.core.work.Team;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Decomposes the gathers around one midpoint into beams. */
public final class BeamStack {
    private final BeamDesign design;
    private final double midpoint;
    private final SlantStack slant;

    public BeamStack(BeamDesign design, double midpoint, List<AnalyticGather> gathers) {
        this.design = design;
        this.midpoint = midpoint;
        slant = new SlantStack(design, midpoint, gathers);
    }

    public BeamPanel panel() {
        List<Supplier<List<Beam>>> scans = new ArrayList<>();
        for (double halfOffset : design.halfOffsets()) {
            scans.add(() -> withRelativeStrength(lobes(design, new BeamScan(design, slant, halfOffset))));
        }
        BeamDesign shallow = design.shallow();
        for (double halfOffset : design.shallowTime() > 0 ? shallow.halfOffsets() : new double[0]) {
            scans.add(() -> shortBeams(shallow, halfOffset));
        }
        return BeamPanel.of(
                midpoint, Team.all(scans).stream().flatMap(List::stream).toList());
    }

    private List<Beam> shortBeams(BeamDesign shallow, double halfOffset) {
        // The scan goes further than the beams that are kept, so that their strength can be judged.
        BeamScan scan =
                new BeamScan(shallow, slant, halfOffset, design.shallowTime() + STRENGTH_REACH / design.frequency());
        return withRelativeStrength(lobes(shallow, scan)).stream()
                .filter(beam -> beam.zeroOffsetTime() < design.shallowTime())
                .toList();
    }

    private List<Beam> lobes(BeamDesign shape, BeamScan scan) {
        float[][] power = scan.power;
        float[] loudest = new float[power.length];
        for (int i = 0; i < power.length; i++) {
            for (float cell : power[i]) {
                loudest[i] = Math.max(loudest[i], cell);
            }
        }
        LobeFit fit = new LobeFit(shape, slant, midpoint, scan.halfOffset);
        List<Beam> lobes = new ArrayList<>();
        for (int i = 1; i < power.length - 1; i++) {
            double floor = 0;
            for (int near = Math.max(0, i - 3); near <= Math.min(power.length - 1, i + 3); near++) {
                floor = Math.max(floor, SIDE_LOBE * loudest[near]);
            }
            for (int k = 0; k < power[i].length - 1; k++) {
                if (power[i][k] > floor && isPeak(power, i, k) && scan.contrast(i, k) > 0.5 * LEAST_SIGNIFICANCE) {
                    fit.from(scan.times.at(i), scan.slopeAt(k), design.dipOf(scan.bestDip(i, k)))
                            .filter(beam -> beam.significance() > LEAST_SIGNIFICANCE)
                            .filter(beam -> lobes.stream().noneMatch(other -> isSame(beam, other)))
                            .ifPresent(lobes::add);
                }
            }
        }
        return lobes;
    }

    private static boolean isPeak(float[][] power, int time, int slope) {
        for (int i = time - 1; i <= time + 1; i++) {
            for (int k = Math.max(0, slope - 1); k <= Math.min(power[i].length - 1, slope + 1); k++) {
                if (power[i][k] > power[time][slope]) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean isSame(Beam a, Beam b) {
        return Math.abs(a.zeroOffsetTime() - b.zeroOffsetTime()) * design.frequency() < 0.3
                && Math.abs(a.rmsVelocity() / b.rmsVelocity() - 1) < 0.25 * a.width() / a.halfOffset();
    }

    private List<Beam> withRelativeStrength(List<Beam> lobes) {
        List<Beam> kept = new ArrayList<>();
        for (Beam beam : lobes) {
            double strongest = 0;
            for (Beam other : lobes) {
                double apart = (other.time() - beam.time()) * design.frequency() / STRENGTH_REACH;
                strongest = Math.max(strongest, other.strength() / (1 + apart * apart));
            }
            if (beam.strength() > LEAST_STRENGTH * strongest) {
                kept.add(beam.withStrength(beam.strength() / strongest));
            }
        }
        return kept;
    }
}
