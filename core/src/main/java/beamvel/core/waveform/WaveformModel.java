package beamvel.core.waveform;

import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.tuning.RefineTuning;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The earth between two bands, on the tomography's grid.
 *
 * @param logDensity ln of density over that of Gardner's rule
 * @param freedom from 0 where velocity is known to 1
 */
public record WaveformModel(Grid logVelocity, Grid logDensity, Grid freedom) {
    /** Density goes with this power of velocity. */
    public static final double GARDNER = 0.25;

    /** With the changes of the patches that were kept. Where patches overlap, each fades towards its ends. */
    public WaveformModel after(List<PatchResult> patches) {
        return after(patches, PatchResult::kept);
    }

    public WaveformModel after(List<PatchResult> patches, Predicate<PatchResult> kept) {
        return new WaveformModel(
                changed(logVelocity, patches, kept, PatchResult::velocityChange, freedom.values()),
                changed(
                        logDensity,
                        patches,
                        kept,
                        PatchResult::densityChange,
                        Numbers.tabulate(freedom.values().length, i -> 1)),
                freedom);
    }

    private static Grid changed(
            Grid field,
            List<PatchResult> patches,
            Predicate<PatchResult> kept,
            Function<PatchResult, Grid> change,
            double[] freedom) {
        Grid sum = Grid.of(field.along(), field.down(), (x, z) -> {
            double weighted = 0;
            double weights = Double.MIN_NORMAL;
            for (PatchResult patch : patches) {
                Grid grid = change.apply(patch);
                double inward = Math.min(x - grid.along().origin(), grid.along().last() - x);
                if (inward > 0) {
                    double weight = Numbers.square(inward * inward);
                    weights += weight;
                    weighted += kept.test(patch) ? weight * grid.sample(x, z) : 0;
                }
            }
            return weighted / weights;
        });
        return field.with(
                Numbers.tabulate(freedom.length, i -> field.values()[i] + (freedom[i] > 0 ? sum.values()[i] : 0)));
    }

    /** The log velocity, smoothed where it is free, so that its detail does not scatter rays. */
    public Grid forRays(double wavelength) {
        double[] own = logVelocity.values();
        double[] smooth = logVelocity
                .smoothed(RefineTuning.RAYS_ACROSS * wavelength, RefineTuning.RAYS_DOWN * wavelength)
                .values();
        return logVelocity.with(Numbers.tabulate(own.length, i -> freedom.values()[i] < 1 ? own[i] : smooth[i]));
    }

    /** The same with water as dense as rock, as in synthetic data of constant density. */
    WaveformModel withDenseWater() {
        return new WaveformModel(
                logVelocity,
                logDensity.with(Numbers.plus(
                        logDensity.values(),
                        -RefineTuning.WATER_DENSITY,
                        freedom.map(free -> 1 - free).values())),
                freedom);
    }
}
