package beamvel.core.dso;

import beamvel.core.Text;

/**
 * One band of the inversion.
 *
 * @param frequency the top of the band, where the amplitude is halved
 * @param coupling the paper's σ, in metres: shots this far apart are tied as firmly to each other as to their data
 * @param damping the paper's λ², as a share of the normal operator
 * @param knots the finest spacing of the velocity's splines in depth
 * @param iterations the most velocity updates; 0 for a stage that only makes images
 */
public record DsoStage(double frequency, double coupling, double damping, double knots, int iterations) {
    public String name() {
        return Text.format("%s to %.0f Hz", iterations == 0 ? "images" : "velocity", frequency);
    }
}
