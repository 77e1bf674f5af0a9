package beamvel.core.waveform;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Grid;
import beamvel.core.Station;
import beamvel.core.Text;
import beamvel.core.tuning.RefineTuning;
import beamvel.core.work.Solver;
import beamvel.core.work.Stacking;
import beamvel.core.work.Stage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The waveform inversion of one band. Each panel is a whole inversion of a patch of neighbouring shots, so a long line
 * is spread over workers and memory follows the patch. Some shots of each patch are held out to judge it.
 *
 * @param number counted from the lowest band
 */
public record WaveformBand(int number, BandDesign band, WaveformModel start, List<Patch> patches)
        implements Stage<PatchResult>, Stacking<BandShot, PatchResult> {
    /** Of so many shots in a patch, the last but one is held out. */
    private static final int HELD_OUT_EVERY = 6;

    /** The sources of a patch lie within so many cable lengths, and overlap the next by one. */
    private static final double PATCH_CABLES = 4;

    /** No step changes log velocity by more than this at the bottom. */
    private static final double LONGEST_STEP = 0.4;

    /** A fit that is this poor at the start, or after a few steps, is of noise or of other physics. */
    private static final double HOPELESS_START = 0.9;

    private static final double HOPELESS = 0.5;
    private static final int FEW_STEPS = 4;

    /** The numbers of its sources, rising. */
    public record Patch(int[] shots) {}

    /** Takes shots at least {@code spacing} apart from sources at rising positions. */
    public static List<Patch> patches(double[] sources, double spacing, double cable) {
        List<Integer> taken = new ArrayList<>();
        for (int i = 0; i < sources.length; i++) {
            if (taken.isEmpty() || sources[i] >= sources[taken.get(taken.size() - 1)] + spacing) {
                taken.add(i);
            }
        }
        double length = sources[sources.length - 1] - sources[0];
        int count = (int) Math.max(1, Math.ceil((length - cable) / ((PATCH_CABLES - 1) * cable)));
        double stride = (length - cable) / count;
        return IntStream.range(0, count)
                .mapToObj(patch -> new Patch(taken.stream()
                        .mapToInt(Integer::intValue)
                        .filter(i -> Math.abs(sources[i] - sources[0] - (patch + 0.5) * stride - cable / 2)
                                <= (stride + cable) / 2 + 1e-6)
                        .toArray()))
                .filter(patch -> patch.shots.length >= HELD_OUT_EVERY)
                .toList();
    }

    @Override
    public String name() {
        return Text.format("waveforms at %.1f Hz", band.peak());
    }

    @Override
    public Stacking<?, PatchResult> stacking() {
        return this;
    }

    @Override
    public Optional<Solver<PatchResult, ?, ?>> solver() {
        return Optional.empty();
    }

    @Override
    public Class<PatchResult> panelType() {
        return PatchResult.class;
    }

    @Override
    public int panelCount() {
        return patches.size();
    }

    @Override
    public boolean readsShots() {
        return true;
    }

    @Override
    public int[] gathersOf(int panel) {
        return patches.get(panel).shots;
    }

    @Override
    public String describe(int panel) {
        return "the " + name() + " from source " + (gathersOf(panel)[0] + 1);
    }

    @Override
    public BandShot condition(Gather gather) {
        return BandShot.of(gather, band);
    }

    @Override
    public PatchResult stack(int panel, List<BandShot> gathers) {
        List<BandShot> fitted = new ArrayList<>();
        List<BandShot> heldOut = new ArrayList<>();
        DoubleSummaryStatistics places = new DoubleSummaryStatistics();
        for (BandShot shot : gathers) {
            if (shot.receivers().length >= TraceMisfit.LEAST_TRACES) {
                ((fitted.size() + heldOut.size() + 2) % HELD_OUT_EVERY == 0 ? heldOut : fitted).add(shot);
                places.accept(shot.source().position());
                Arrays.stream(shot.receivers()).mapToDouble(Station::position).forEach(places);
            }
        }
        if (heldOut.isEmpty()) {
            Grid none = Grid.zeros(new Axis(1, 0, 1), new Axis(1, 0, 1));
            return new PatchResult(none, none, 1, 1);
        }
        Axis along = Axis.covering(places.getMin() - band.margin(), places.getMax() + band.margin(), band.cell());
        WaveformProblem usual = new WaveformProblem(band, along, start);
        WaveformProblem dense = new WaveformProblem(band, along, start.withDenseWater());
        double[] point = new double[usual.unknowns()];
        double before = usual.misfit(point, heldOut);
        WaveformProblem problem = dense.misfit(point, heldOut) < before ? dense : usual;
        if (before < HOPELESS_START) {
            Lbfgs search = new Lbfgs(trial -> problem.evaluate(trial, fitted), point, LONGEST_STEP);
            for (int step = 0; step < RefineTuning.ITERATIONS; step++) {
                if ((step >= FEW_STEPS && search.at().value() > HOPELESS) || !search.advance()) {
                    break;
                }
            }
            point = search.at().point();
        }
        return new PatchResult(
                problem.velocityChange(point),
                problem.densityChangeFrom(usual, point),
                before,
                problem.misfit(point, heldOut));
    }
}
