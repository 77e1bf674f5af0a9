package beamvel.core.tomo;

import beamvel.core.Axis;
import beamvel.core.Line;
import beamvel.core.beam.BeamPanel;
import beamvel.core.beam.BeamStacking;
import beamvel.core.model.Trend;
import beamvel.core.work.Method;
import beamvel.core.work.Solver;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Biondi's beam-stack tomography, with every choice made for one survey.
 *
 * @param along the columns of the model's grid, which reaches beyond the line as far as rays do
 * @param down the centres of its layers
 * @param wavelength the dominant wavelength in the shallow section, which sets every scale
 * @param rough the trend that a few gathers gave
 * @param start the user's start, if any
 */
public record BeamTomography(
        BeamStacking stacking,
        Axis along,
        Axis down,
        double wavelength,
        boolean layered,
        Trend rough,
        @Nullable Trend start,
        boolean holdTrend)
        implements Method<BeamPanel> {
    @Override
    public Optional<Solver<BeamPanel, ?, ?>> solver() {
        return Optional.of(new TomographySolver(this));
    }

    public Line line() {
        return stacking.line();
    }
}
