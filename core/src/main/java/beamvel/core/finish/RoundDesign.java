package beamvel.core.finish;

import beamvel.core.Text;
import beamvel.core.tuning.FinishTuning;
import beamvel.core.waveform.BandDesign;
import beamvel.core.waveform.WaveformBand;
import java.util.List;

/**
 * One round of the search, after which the held-out shots judge it.
 *
 * @param coupling σ² between groups of shots; infinite where all share one reflectivity
 */
public record RoundDesign(BandDesign band, List<WaveformBand.Patch> patches, double coupling, int iterations) {
    /** Forward and back for each step and for a few trials that fail, and the held-out shots before and after. */
    double secondsPerShot(double cable) {
        return band.updates(cable) * (2 * (iterations + 2)) / FinishTuning.UPDATES_PER_SECOND;
    }

    double seconds(double cable) {
        return secondsPerShot(cable)
                * patches.stream().mapToInt(patch -> patch.shots().length).sum();
    }

    public String name() {
        return Text.format(
                "%.1f Hz, %s",
                band.peak(), Double.isFinite(coupling) ? "a reflectivity for each group of shots" : "one reflectivity");
    }
}
