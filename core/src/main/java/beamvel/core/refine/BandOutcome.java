package beamvel.core.refine;

import beamvel.core.waveform.PatchResult;
import beamvel.core.waveform.WaveformBand;
import beamvel.core.waveform.WaveformModel;
import beamvel.core.work.History;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A band of the waveform inversion that has ended. */
public record BandOutcome(WaveformBand band, List<PatchResult> patches) {
    public static List<BandOutcome> all(List<? extends History.Ended> stages) {
        List<BandOutcome> outcomes = new ArrayList<>();
        for (History.Ended ended : stages) {
            if (ended.stage() instanceof WaveformBand band) {
                outcomes.add(new BandOutcome(
                        band,
                        IntStream.range(0, band.panelCount())
                                .mapToObj(i -> ended.panel(i, PatchResult.class))
                                .toList()));
            }
        }
        return outcomes;
    }

    /** Whether most of the line was. */
    public boolean kept() {
        return 2 * patches.stream().filter(PatchResult::kept).count() > patches.size();
    }

    /** The share of the held-out shots' energy that the band's model explains. */
    public double explained() {
        return 1 - patches.stream().mapToDouble(PatchResult::after).average().orElse(1);
    }

    public WaveformModel model() {
        return band.start().after(patches);
    }
}
