package beamvel.core.waveform;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import java.util.List;

/**
 * Velocity and density on the wave grid. With u = p / √ρ, density enters the wave equation only as the potential
 * q = ∇²φ / φ, where φ = 1 / √ρ. Density follows Gardner's rule, ρ ∝ v^¼, times a free factor.
 *
 * @param squaredCourant (v Δt / Δx)²
 * @param potential q Δx²
 * @param free false where velocity is held at its limit
 * @param freeSurface whether the pressure is zero at depth 0, which gives ghosts and multiples
 */
record AcousticEarth(
        Axis along,
        Axis down,
        double[] squaredCourant,
        double[] potential,
        double[] phi,
        boolean[] free,
        boolean freeSurface) {

    private static final double[] WEIGHTS = {StepKernel.FIRST, StepKernel.SECOND, StepKernel.THIRD, StepKernel.FOURTH};

    /** @param logDensity the logarithm of the free factor */
    static AcousticEarth of(Grid logVelocity, double[] logDensity, BandDesign band, boolean freeSurface) {
        int size = logDensity.length;
        double limit = StrictMath.log(band.fastest());
        double[] squared = new double[size];
        double[] phi = new double[size];
        boolean[] free = new boolean[size];
        for (int i = 0; i < size; i++) {
            free[i] = logVelocity.values()[i] < limit;
            double below = free[i] ? logVelocity.values()[i] - limit : 0;
            squared[i] = Numbers.square(band.fastest() * band.timeStep() / band.cell() * StrictMath.exp(below));
            phi[i] = StrictMath.exp(-0.5 * (WaveformModel.GARDNER * below + logDensity[i]));
        }
        int rows = logVelocity.down().count();
        double[] potential = new double[size];
        for (int i = 0; i < size; i++) {
            potential[i] = isInside(i, rows, size) ? laplacian(phi, i, rows) / phi[i] : 0;
        }
        return new AcousticEarth(logVelocity.along(), logVelocity.down(), squared, potential, phi, free, freeSurface);
    }

    private static boolean isInside(int cell, int rows, int size) {
        int reach = StepKernel.REACH;
        return cell >= reach * rows && cell < size - reach * rows && cell % rows >= reach && cell % rows < rows - reach;
    }

    private static double laplacian(double[] field, int i, int rows) {
        double sum = 0;
        for (int d = 1; d <= WEIGHTS.length; d++) {
            sum += WEIGHTS[d - 1]
                    * (field[i - d] + field[i + d] + field[i - d * rows] + field[i + d * rows] - 4 * field[i]);
        }
        return sum;
    }

    /** The derivatives by log velocity and by the free log density, from those at a fixed q and by q. */
    List<double[]> chain(double[] byLogVelocity, double[] byPotential) {
        int rows = down.count();
        int size = phi.length;
        double[] scaled = Numbers.tabulate(size, i -> isInside(i, rows, size) ? byPotential[i] / phi[i] : 0);
        double[] byDensity = Numbers.tabulate(
                size,
                i -> isInside(i, rows, size)
                        ? -0.5 * (phi[i] * laplacian(scaled, i, rows) - byPotential[i] * potential[i])
                        : 0);
        return List.of(
                Numbers.tabulate(size, i -> free[i] ? byLogVelocity[i] + WaveformModel.GARDNER * byDensity[i] : 0),
                byDensity);
    }
}
