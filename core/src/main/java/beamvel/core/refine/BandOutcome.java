package beamvel.core.refine;

import beamvel.core.Numbers;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.tuning.RefineTuning;
import beamvel.core.waveform.PatchResult;
import beamvel.core.waveform.WaveformBand;
import beamvel.core.waveform.WaveformModel;
import beamvel.core.work.History;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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

    private double explainedWhereKept() {
        return new BandOutcome(band, patches.stream().filter(PatchResult::kept).toList()).explained();
    }

    /** The band whose model a result started from, if the waveforms decided it. */
    public static Optional<BandOutcome> behind(BeamTomography result, List<? extends History.Ended> stages) {
        return result.part(BedPrior.class).filter(BedPrior::polishes).flatMap(prior -> decisive(stages));
    }

    /** The highest band that is fitted well enough to be used. */
    static Optional<BandOutcome> decisive(List<? extends History.Ended> stages) {
        return all(stages).stream()
                .filter(band -> band.kept()
                        && band.band().number() >= RefineTuning.DECISIVE_BAND
                        && band.explainedWhereKept() > RefineTuning.DECISIVE_EXPLAINED)
                .reduce((lower, higher) -> higher);
    }

    /**
     * The share of the tomography's error that this band is taken to leave at a place: the amplitude that it does not
     * explain in the held-out shots there, since that is linear in small errors. It is 1 where the band changed nothing.
     */
    public double remainingAt(double x, double z) {
        double remaining = patches.stream()
                .filter(patch -> patch.velocityChange().along().origin() < x
                        && x < patch.velocityChange().along().last())
                .mapToDouble(patch -> patch.kept() ? Math.sqrt(patch.after()) : 1)
                .max()
                .orElse(1);
        double bottom = band.band().depth();
        return remaining + (1 - remaining) * Numbers.ramp(z, 0.7 * bottom, bottom);
    }

    public WaveformModel model() {
        return band.start().after(patches);
    }
}
