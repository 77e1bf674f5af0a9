package beamvel.core.dso;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.wave.StencilKernel;
import beamvel.core.wave.WaveGrid;
import java.util.List;

/**
 * The grids of one stage, from its band and its velocity bounds.
 *
 * @param frequency the top of the band
 * @param fastest no trial velocity of this stage is higher
 * @param gain the factor on the source that makes the normal operator about one
 */
public record Sampling(double frequency, double slowest, double fastest, double gain) {
    /** At the top of the band and the lowest allowed velocity. The usual wave has seven or more. */
    private static final double CELLS_PER_WAVELENGTH = 4;

    /** Time stepping then speeds the middle of the band up by 0.2 % at most, about what the cells slow it by. */
    private static final double STEPS_PER_PERIOD = 18;

    /** Keeps the images of the band, which sparse scattering makes, clear of the band. */
    private static final double FRAMES_PER_PERIOD = 2.8;

    /** The reach of the low-pass filter, in periods. */
    static final double RINGING = 2.5;

    /** The first band may go as fast as the bounds allow. Later ones stay near their start, for longer time steps. */
    static Sampling of(DifferentialSemblance method, int stage, Grid logVelocity) {
        List<DsoStage> stages = method.stages();
        double now = StrictMath.exp(Numbers.quantile(logVelocity.values(), 1));
        boolean first = stages.stream().limit(stage).allMatch(earlier -> earlier.iterations() == 0);
        double fastest = stages.get(stage).iterations() == 0 ? 1.01 * now : first ? method.fastest() : 1.25 * now;
        return new Sampling(stages.get(stage).frequency(), method.slowest(), Math.min(method.fastest(), fastest), 1);
    }

    public double cell() {
        return slowest / (CELLS_PER_WAVELENGTH * frequency);
    }

    /** The interval of filtered traces and of the kept incident field. */
    double frame() {
        return 1 / (FRAMES_PER_PERIOD * frequency);
    }

    int stride() {
        return (int)
                Math.ceil(frame() / Math.min(WaveGrid.COURANT * cell() / fastest, 1 / (STEPS_PER_PERIOD * frequency)));
    }

    public double step() {
        return frame() / stride();
    }

    /** The steps of a simulation, from before the filtered source begins. */
    Axis steps(DifferentialSemblance method) {
        double first =
                Math.min(method.wavelet().time().origin(), method.wavelet().peakTime() - RINGING / frequency);
        return Axis.covering(first, method.time().last(), step());
    }

    /** The vertical two-way times of the reflectivity's coefficients. */
    Axis verticalTimes(DifferentialSemblance method) {
        return Axis.covering(0, method.time().last() - method.wavelet().peakTime(), 1 / (4 * frequency));
    }

    /** Metres between the reflectivity's columns, which stand at whole multiples of it for every shot. */
    double columnStep() {
        return 2 * cell();
    }

    int firstColumn(DifferentialSemblance method, int shot) {
        return (int) Math.floor((method.shots().get(shot).left() - method.aperture()) / columnStep());
    }

    Axis columns(DifferentialSemblance method, int shot) {
        return Axis.covering(
                firstColumn(method, shot) * columnStep(),
                method.shots().get(shot).right() + method.aperture(),
                columnStep());
    }

    /** The columns of a shot's wave grid: its reflectivity, the reach of its splines, and the absorbing sides. */
    Axis window(DifferentialSemblance method, int shot) {
        Axis columns = columns(method, shot);
        double margin = 2 * columnStep() + WaveGrid.SPONGE * cell();
        int needed = Axis.covering(columns.origin() - margin, columns.last() + margin, cell())
                .count();
        int spare = Math.floorMod(-needed, StencilKernel.LANES);
        return new Axis(needed + spare, columns.origin() - margin - Math.floorDiv(spare, 2) * cell(), cell());
    }

    Sampling withGain(double otherGain) {
        return new Sampling(frequency, slowest, fastest, otherGain);
    }
}
