package beamvel.core.waveform;

import beamvel.core.Gather;
import beamvel.core.Text;
import beamvel.core.tuning.RefineTuning;
import beamvel.core.work.Solver;
import beamvel.core.work.Stacking;
import beamvel.core.work.Stage;
import java.util.ArrayList;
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
    /** The sources of a patch lie within so many cable lengths, and overlap the next by one. */
    public static final double PATCH_CABLES = 4;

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
                .filter(patch -> patch.shots.length >= PatchFit.HELD_OUT_EVERY)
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
        return BandShot.of(gather, band, halfOffset -> 0);
    }

    @Override
    public PatchResult stack(int panel, List<BandShot> gathers) {
        Freedom freedom = number < RefineTuning.ITERATIONS.size() - 1
                ? new Freedom(start.freedom(), RefineTuning.GROUP_CABLES, RefineTuning.COUPLING, null)
                : Freedom.common(start.freedom(), null);
        return new PatchFit(band, gathers).from(start, freedom, RefineTuning.ITERATIONS.get(number));
    }
}
