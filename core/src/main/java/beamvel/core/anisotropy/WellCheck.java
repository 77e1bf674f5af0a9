package beamvel.core.anisotropy;

import static beamvel.core.tuning.AnisotropyTuning.HIGHEST_DELTA;
import static beamvel.core.tuning.AnisotropyTuning.LEAST_DELTA;
import static beamvel.core.tuning.AnisotropyTuning.LOWEST_DELTA;

import beamvel.core.Numbers;
import beamvel.core.ray.Medium;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.tomo.FitDiagnosis;
import beamvel.core.tomo.TomographyState;
import java.util.List;

/**
 * A well beside a model that knows nothing of it.
 *
 * @param well with depths from the model's datum
 * @param meanDelta the one δ below the cap that would tie it, as far down as the reflections reach; 0 if it lies below them
 */
public record WellCheck(Well well, double meanDelta) {
    /** Over fewer wavelengths than this, a mistie says little about δ. */
    private static final double LEAST_WAVELENGTHS = 4;

    /** Checks wells whose depths count from the ground. */
    public static List<WellCheck> of(List<Well> wells, BeamTomography method, TomographyState state) {
        Medium medium = method.medium(state);
        Cap cap = capOf(method, state);
        double reach = reachOf(method, state);
        return wells.stream()
                .map(well -> well.below(method.ground()))
                .map(well -> new WellCheck(
                        well,
                        well.above(reach)
                                .map(part -> meanDelta(part, medium, cap, method.wavelength()))
                                .orElse(0.0)))
                .toList();
    }

    private static Cap capOf(BeamTomography method, TomographyState state) {
        return method.part(VtiBlocks.class).map(VtiBlocks::cap).orElseGet(() -> Cap.of(method, state.logVelocity()));
    }

    /** The depth below which the model is only a trend. */
    public static double reachOf(BeamTomography method, TomographyState state) {
        return new FitDiagnosis(method, state).constrainedDepth();
    }

    private static double meanDelta(Well well, Medium medium, Cap cap, double wavelength) {
        double[] misties = well.misties(medium);
        double logged = well.intervals().stream()
                .mapToDouble(each -> Math.max(0, each.base() - Math.max(each.top(), cap.depthAt(each.position()))))
                .sum();
        double stretch = 1 + misties[misties.length - 1] / Math.max(logged, LEAST_WAVELENGTHS * wavelength);
        return (Numbers.square(Math.max(0, stretch)) - 1) / 2;
    }

    /** Whether no real rock has the δ that it would take. */
    public boolean isContradicted() {
        return meanDelta < LOWEST_DELTA || meanDelta > HIGHEST_DELTA;
    }

    boolean callsForDelta() {
        return !isContradicted() && Math.abs(meanDelta) > LEAST_DELTA;
    }
}
